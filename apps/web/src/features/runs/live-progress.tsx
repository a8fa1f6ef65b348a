'use client';

import { useSubscription } from '@apollo/client/react';
import { formatAmount, type Problem } from '@redoubt/solver';
import { LoaderCircle } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { usePageVisible } from '@/features/shell/live';
import { graphql } from '@/generated';
import type { RunProgressSubscription } from '@/generated/graphql';
import { KeyFigures } from '@/ui/facts';
import { Meter } from '@/ui/meter';
import { Panel } from '@/ui/panel';
import type { Run } from './operations';
import { BestAndBoundChart } from './search-view';
import { formatDuration, formatObjective, formatPercent, quantityTitle } from './wording';

const RUN_PROGRESS = graphql(`
  subscription RunProgress($id: ID!) {
    runUpdated(id: $id) {
      progress {
        objective
        bound
        gap
        evaluations
        elapsedMs
        points
      }
    }
  }
`);

type Progress = NonNullable<RunProgressSubscription['runUpdated']['progress']>;

const MOST_MOMENTS = 400;

function withMoment(history: Progress[], moment: Progress): Progress[] {
  // A run that another worker takes over starts again.
  const earlier = history.filter(({ elapsedMs }) => elapsedMs < moment.elapsedMs);
  return [...(earlier.length < MOST_MOMENTS ? earlier : earlier.filter((_, at) => at % 2 === 0)), moment];
}

export function LiveProgress({ run, problem }: { run: Run; problem: Problem }): ReactNode {
  const [history, setHistory] = useState<Progress[]>([]);
  useSubscription(RUN_PROGRESS, {
    variables: { id: run.id },
    skip: !usePageVisible(),
    fetchPolicy: 'no-cache',
    ignoreResults: true,
    onData({ data }) {
      const moment = data.data?.runUpdated.progress;
      if (moment) setHistory((earlier) => withMoment(earlier, moment));
    },
  });
  const now = history.at(-1);
  const show = (value?: number | null): string => formatObjective(problem.objective, value, problem);
  const found =
    run.kind === 'FRONT'
      ? [{ label: 'Designs so far', value: formatAmount(now?.points ?? 0) }]
      : [
          {
            label: 'Best so far',
            value: show(now?.objective),
            note: quantityTitle(problem, problem.objective),
          },
          { label: 'Bound', value: show(now?.bound), note: 'No design can beat it' },
          { label: 'Gap', value: formatPercent(now?.gap) },
        ];
  const limitMs = 1000 * (run.timeLimitSeconds ?? Infinity);
  const title = (
    <span className="flex items-center gap-2">
      <LoaderCircle className="text-accent motion-safe:animate-spin" />
      {run.state === 'QUEUED' ? 'Waiting for a worker' : 'Solving'}
    </span>
  );
  return (
    <Panel title={title} description="It goes on if you leave this page. Cancelling keeps the best so far.">
      <div className="space-y-4">
        <KeyFigures
          figures={[
            ...found,
            { label: 'Evaluations', value: formatAmount(now?.evaluations ?? 0) },
            {
              label: limitMs < Infinity ? `Time, of at most ${formatDuration(limitMs)}` : 'Time',
              value: formatDuration(now?.elapsedMs),
              note: limitMs < Infinity && <Meter share={(now?.elapsedMs ?? 0) / limitMs} />,
            },
          ]}
        />
        {(now?.objective ?? now?.bound) != null && (
          <BestAndBoundChart problem={problem} history={history} effort="elapsedMs" />
        )}
      </div>
    </Panel>
  );
}
