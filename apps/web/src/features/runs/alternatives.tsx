'use client';

import {
  formatAmount,
  resourcesOf,
  type Candidate,
  type Problem,
  type Purchase,
  type Result,
} from '@redoubt/solver';
import { ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLongList } from '@/features/reports/long-list';
import { sameJson } from '@/lib/json';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { ColumnTable } from '@/ui/column-table';
import { Panel } from '@/ui/panel';
import { Delta } from './delta';
import { versionLabel } from './design-lines';
import { KeepButton, solutionOf } from './keep-design';
import { START_RUN, type Run } from './operations';
import { useOpenRun } from './use-open-run';
import { changeOf, formatChances, quantityTitle } from './wording';

const USUAL_COUNT = 5;

interface AlternativesProps {
  run: Run;
  problem: Problem;
  result: Result;
}

function Differences({
  problem,
  own,
  best,
}: {
  problem: Problem;
  own: Candidate;
  best: Candidate;
}): ReactNode {
  if (own === best) return <span className="text-muted">The design above</span>;
  return (own.design as Purchase[]).map((purchase, index) => {
    if (sameJson(purchase, best.design?.[index])) return null;
    const units = Object.entries(purchase).map(([name, count]) => `${count} × ${versionLabel(name)}`);
    return (
      <p key={index}>
        <span className="text-muted">{problem.subsystems[index].name}:</span> {units.join(', ') || 'none'}
      </p>
    );
  });
}

function Offer({ run }: { run: Run }): ReactNode {
  const start = useCommand(START_RUN, { toastErrors: true });
  const open = useOpenRun();
  const input = {
    scenarioId: run.scenario.id,
    revisionNumber: run.revision.number,
    alternatives: USUAL_COUNT,
  };
  return (
    <div className="flex flex-wrap items-center justify-between gap-2">
      <p className="text-muted">The runner-up is often the one that gets bought.</p>
      <Button icon={ListOrdered} busy={start.busy} onClick={() => start.send(input).then(open)}>
        Find the {USUAL_COUNT} best designs
      </Button>
    </div>
  );
}

/** The next best designs, by how they differ from the best. */
export function Alternatives({ run, problem, result }: AlternativesProps): ReactNode {
  const [rows, more] = useLongList(result.alternatives ?? [], 10);
  const [best] = rows;
  if (!best) {
    // A swept run's problem is no revision's, so a new run would answer another question.
    const offered =
      problem.kind === 'redundancy' &&
      run.viewerCanEdit &&
      run.kind === 'SOLVE' &&
      run.batch?.kind !== 'SWEEP';
    return (
      offered && (
        <Panel title="Alternatives">
          <Offer run={run} />
        </Panel>
      )
    );
  }
  const withDelta = (text: string, change: number, better: 'less' | 'more'): ReactNode => (
    <>
      <p>{text}</p>
      {change !== 0 && <Delta change={change} better={better} />}
    </>
  );
  return (
    <Panel
      title="Alternatives"
      description={
        result.alternativesProved
          ? 'The best distinct designs. It is proved that no better one is missing.'
          : 'The best distinct designs that were found. Better ones may be missing.'
      }
      flush
    >
      <ColumnTable
        label="Alternatives"
        rows={rows}
        columns={[
          { heading: 'Rank', cell: (_, index) => index + 1 },
          {
            heading: 'Differs from the best in',
            text: true,
            className: 'min-w-56',
            cell: (own) => <Differences problem={problem} own={own} best={best} />,
          },
          ...resourcesOf(problem).map((name) => ({
            heading: quantityTitle(problem, name),
            cell: ({ totals }: Candidate) =>
              withDelta(formatAmount(totals[name]), changeOf(totals[name], best.totals[name]), 'less'),
          })),
          {
            heading: quantityTitle(problem, 'availability'),
            cell: (own) =>
              withDelta(
                formatChances(own, problem.target),
                changeOf(best.unavailability, own.unavailability),
                'more',
              ),
          },
          run.viewerCanEdit && {
            heading: '',
            className: 'w-0',
            cell: (own, index) =>
              index > 0 && (
                <KeepButton
                  small
                  runId={run.id}
                  solution={solutionOf(own)}
                  label={`Alternative ${index + 1} of run ${run.number}`}
                />
              ),
          },
        ]}
      />
      {more}
    </Panel>
  );
}
