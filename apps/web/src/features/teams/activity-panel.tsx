'use client';

import { useQuery } from '@apollo/client/react';
import { History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { ActivitySubjectType } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { Avatar } from '@/ui/avatar';
import { SelectField } from '@/ui/field';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';

const ACTIVITY = graphql(`
  query Activity($teamId: ID!, $types: [ActivitySubjectType!], $after: String) {
    team(id: $teamId) {
      id
      activity(first: 50, after: $after, subjectTypes: $types) {
        nodes {
          id
          phrase
          subjectType
          subjectId
          subjectName
          detail
          createdAt
          actor {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const FILTERS: Record<string, ActivitySubjectType[] | null> = {
  Everything: null,
  Scenarios: ['SCENARIO'],
  Catalogs: ['CATALOG'],
  'Runs and comparisons': ['RUN', 'BATCH', 'COMPARISON'],
  Comments: ['THREAD'],
  'People and keys': ['TEAM', 'MEMBER', 'INVITATION', 'API_KEY'],
};

const PAGES: Partial<Record<ActivitySubjectType, (teamId: string, id: string) => string>> = {
  SCENARIO: routes.scenario,
  CATALOG: routes.catalog,
  RUN: routes.run,
  BATCH: routes.batch,
  COMPARISON: routes.comparison,
  THREAD: routes.thread,
};

export function ActivityPanel(): ReactNode {
  const { team } = useSession();
  const [filter, setFilter] = useState('Everything');
  const query = useQuery(ACTIVITY, { variables: { teamId: team.id, types: FILTERS[filter] } });
  useLive(['TEAM', 'CATALOG', 'SCENARIO', 'RUN', 'BATCH', 'COMPARISON', 'THREAD'], query.refetch);
  const activity = query.data?.team?.activity;
  const chooser = (
    <SelectField label="Show" hideLabel value={filter} onChange={(event) => setFilter(event.target.value)}>
      {Object.keys(FILTERS).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </SelectField>
  );

  return (
    <Panel title="Activity" flush actions={chooser}>
      {!activity && <QueryState query={query} />}
      {activity?.nodes.length === 0 && (
        <EmptyState icon={History} title="Nothing of this sort has happened yet" />
      )}
      <ol className="divide-y">
        {activity?.nodes.map((line) => {
          const href = PAGES[line.subjectType]?.(team.id, line.subjectId);
          return (
            <li key={line.id} className="flex items-start gap-2.5 px-4 py-2">
              <Avatar name={line.actor.name} />
              <div className="flex min-w-0 flex-1 flex-wrap items-baseline justify-between gap-x-4 pt-0.5">
                <p className="min-w-0">
                  <span className="font-medium">{line.actor.name}</span> {line.phrase}{' '}
                  {href ? (
                    <Link className="link" href={href}>
                      {line.subjectName}
                    </Link>
                  ) : (
                    <span className="font-medium">{line.subjectName}</span>
                  )}
                  {line.detail && <span className="text-muted"> · {line.detail}</span>}
                </p>
                <p className="text-xs text-muted">
                  <Time value={line.createdAt} />
                </p>
              </div>
            </li>
          );
        })}
      </ol>
      {activity && <LoadMore pageInfo={activity.pageInfo} fetchMore={query.fetchMore} />}
    </Panel>
  );
}
