'use client';

import { useQuery } from '@apollo/client/react';
import { formatAmount } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { Link } from '@/ui/link';
import { Panel } from '@/ui/panel';
import { QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { RunStatus } from './run-status';
import { formatChances, runTitle } from './wording';

const RECENT_RUNS = graphql(`
  query RecentRuns($id: ID!) {
    scenario(id: $id) {
      id
      runs(first: 5) {
        nodes {
          ...RunHeadline
        }
      }
    }
  }
`);

/** A scenario's last few runs, for the narrow column beside its editor. */
export function RecentRuns({ scenarioId }: { scenarioId: string }): ReactNode {
  const { team } = useSession();
  const query = useQuery(RECENT_RUNS, { variables: { id: scenarioId } });
  useLive(['RUN'], query.refetch);
  const runs = query.data?.scenario?.runs.nodes;
  return (
    <Panel title="Latest runs" flush>
      {!runs && <QueryState query={query} rows={2} />}
      {runs?.length === 0 && (
        <p className="p-4 text-muted">None yet. Solving finds the best design, and proves it.</p>
      )}
      <ul className="divide-y">
        {runs?.map(({ result, ...run }) => (
          <li key={run.id}>
            <Link
              href={routes.run(team.id, run.id)}
              className="block px-4 py-2 -outline-offset-2 hover:bg-sunken"
            >
              <span className="flex items-center justify-between gap-2">
                <span className="truncate font-medium">{runTitle(run)}</span>
                <RunStatus run={{ ...run, result }} />
              </span>
              <span className="mt-0.5 flex justify-between gap-2 text-xs text-muted tabular-nums">
                <span>
                  {result?.cost != null && `Cost ${formatAmount(result.cost)} · `}
                  {result?.availability != null && formatChances(result, run.target)}
                </span>
                <Time value={run.createdAt} />
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
