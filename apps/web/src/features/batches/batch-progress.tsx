import type { ReactNode } from 'react';
import type { BatchHeadlineFragment } from '@/generated/graphql';
import { countOf } from '@/lib/words';
import { Meter } from '@/ui/meter';

export function BatchProgress({ batch }: { batch: BatchHeadlineFragment }): ReactNode {
  const { finished, runCount, doneCount, failedCount, cancelledCount } = batch;
  const done =
    doneCount === runCount
      ? countOf(runCount, 'run')
      : `${doneCount.toLocaleString('en')} of ${countOf(runCount, 'run')}`;
  return (
    <span className="inline-flex flex-wrap items-center gap-x-2 font-normal text-muted tabular-nums">
      {!finished && <Meter share={(doneCount + failedCount + cancelledCount) / runCount} className="w-24" />}
      <span>
        {done} done
        {cancelledCount > 0 && `, ${cancelledCount.toLocaleString('en')} cancelled`}
        {failedCount > 0 && <span className="text-bad">, {failedCount.toLocaleString('en')} failed</span>}
      </span>
    </span>
  );
}
