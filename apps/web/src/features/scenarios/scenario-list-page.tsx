'use client';

import { useQuery } from '@apollo/client/react';
import { formatAmount } from '@redoubt/solver';
import { FileUp, Plus, SearchX, Workflow } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { apiKindOf, kindOf, KINDS } from '@/features/problems/vocabulary';
import { RunStatus } from '@/features/runs/run-status';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { ScenarioListQuery, ScenarioOrder } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { useDebounced } from '@/lib/use-debounced';
import { Badge } from '@/ui/badge';
import { Button, ButtonLink } from '@/ui/button';
import { Checkbox, SearchField, SelectField } from '@/ui/field';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Table, Td, Th } from '@/ui/table';
import { Time } from '@/ui/time';
import { ImportScenarioDialog } from './import-scenario-dialog';

const SCENARIOS = graphql(`
  query ScenarioList(
    $teamId: ID!
    $search: String
    $kind: ProblemKind
    $tag: String
    $archived: Boolean
    $orderBy: ScenarioOrder
    $after: String
  ) {
    team(id: $teamId) {
      id
      scenarioTags
      scenarios(
        first: 50
        after: $after
        search: $search
        kind: $kind
        tag: $tag
        archived: $archived
        orderBy: $orderBy
      ) {
        nodes {
          id
          name
          description
          kind
          tags
          updatedAt
          pinsOutdated
          revisionNumber
          latestRun {
            ...RunHeadline
            revision {
              id
              number
            }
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

type Line = NonNullable<ScenarioListQuery['team']>['scenarios']['nodes'][number];

function ScenarioRow({ scenario: { latestRun, ...scenario } }: { scenario: Line }): ReactNode {
  const { team } = useSession();
  // A point of a sweep, or a run of an older revision, does not answer the scenario as it stands.
  const outdated = latestRun && latestRun.revision.number < scenario.revisionNumber;
  const caveat = [
    outdated && `Revision ${latestRun.revision.number} of ${scenario.revisionNumber}`,
    latestRun?.label,
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <tr className="relative hover:bg-canvas">
      <Td className="w-full max-w-0">
        <div className="flex flex-wrap items-center gap-x-2">
          <Link
            href={routes.scenario(team.id, scenario.id)}
            className="min-w-0 font-medium after:absolute after:inset-0 hover:text-accent"
          >
            {scenario.name}
          </Link>
          {scenario.tags.map((tag) => (
            <Badge key={tag}>{tag}</Badge>
          ))}
          {scenario.pinsOutdated && <Badge tone="warn">Catalog changed</Badge>}
        </div>
        <p className="truncate text-xs text-muted">{scenario.description}</p>
      </Td>
      <Td secondary className="whitespace-nowrap">
        {KINDS[kindOf(scenario.kind)].label}
      </Td>
      <Td className="whitespace-nowrap">
        {latestRun ? <RunStatus run={latestRun} /> : <span className="text-muted">Not solved</span>}
        <p className="max-w-28 truncate text-xs text-muted md:max-w-52">{caveat}</p>
      </Td>
      <Td secondary numeric>
        {latestRun?.result?.cost != null && formatAmount(latestRun.result.cost)}
      </Td>
      <Td secondary numeric className="text-muted">
        <Time value={scenario.updatedAt} />
      </Td>
    </tr>
  );
}

const NO_FILTER = { search: '', kind: '', tag: '', archived: false };

export function ScenarioListPage(): ReactNode {
  const { team } = useSession();
  const [filter, setFilter] = useState(NO_FILTER);
  const [orderBy, setOrderBy] = useState<ScenarioOrder>('UPDATED');
  const [importing, setImporting] = useState(false);
  const search = useDebounced(filter.search.trim());
  const { kind, tag, archived } = filter;
  const query = useQuery(SCENARIOS, {
    variables: {
      teamId: team.id,
      search: search || null,
      kind: kind ? apiKindOf(kind) : null,
      tag: tag || null,
      archived,
      orderBy,
    },
  });
  useLive(['SCENARIO', 'RUN', 'CATALOG'], query.refetch);
  // While a new filter is on its way, the last list stays, so that the page does not flicker.
  const data = (query.data ?? (query.error ? undefined : query.previousData))?.team;
  const filtered = Boolean(search || kind || tag || archived);

  const create = team.viewerCanEdit && (
    <ButtonLink variant="primary" icon={Plus} href={routes.gallery(team.id)}>
      New scenario
    </ButtonLink>
  );
  const actions = team.viewerCanEdit && (
    <>
      <Button icon={FileUp} onClick={() => setImporting(true)}>
        Import
      </Button>
      {create}
    </>
  );
  return (
    <Page
      title="Scenarios"
      description="Each is one design question, with its history and its runs."
      actions={actions}
    >
      <div className="flex flex-wrap items-center gap-2">
        <SearchField
          label="Search scenarios"
          value={filter.search}
          onChange={({ target }) => setFilter({ ...filter, search: target.value })}
        />
        <SelectField
          label="Kind"
          hideLabel
          value={kind}
          onChange={({ target }) => setFilter({ ...filter, kind: target.value })}
        >
          <option value="">All kinds</option>
          {Object.entries(KINDS).map(([id, { label }]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </SelectField>
        <SelectField
          label="Tag"
          hideLabel
          className="max-w-44"
          value={tag}
          onChange={({ target }) => setFilter({ ...filter, tag: target.value })}
        >
          <option value="">All tags</option>
          {data?.scenarioTags.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </SelectField>
        <Checkbox
          label="Archived"
          className="px-1"
          checked={archived}
          onChange={({ target }) => setFilter({ ...filter, archived: target.checked })}
        />
        <SelectField
          label="Order"
          hideLabel
          className="sm:ml-auto"
          value={orderBy}
          onChange={({ target }) => setOrderBy(target.value as ScenarioOrder)}
        >
          <option value="UPDATED">Last saved first</option>
          <option value="CREATED">Newest first</option>
          <option value="NAME">By name</option>
        </SelectField>
      </div>
      <Panel flush>
        {!data && <QueryState query={query} rows={6} />}
        {data?.scenarios.nodes.length === 0 &&
          (filtered ? (
            <EmptyState
              icon={SearchX}
              title="No scenario matches"
              action={<Button onClick={() => setFilter(NO_FILTER)}>Clear the filters</Button>}
            />
          ) : (
            <EmptyState icon={Workflow} title="No scenarios yet" action={create}>
              A scenario says what a plant must deliver and what may be bought for it.
            </EmptyState>
          ))}
        {data && data.scenarios.nodes.length > 0 && (
          <Table label="Scenarios">
            <thead>
              <tr>
                <Th>Scenario</Th>
                <Th secondary>Kind</Th>
                <Th>Latest run</Th>
                <Th secondary numeric>
                  Cost
                </Th>
                <Th secondary numeric>
                  Saved
                </Th>
              </tr>
            </thead>
            <tbody>
              {data.scenarios.nodes.map((scenario) => (
                <ScenarioRow key={scenario.id} scenario={scenario} />
              ))}
            </tbody>
          </Table>
        )}
        {data && <LoadMore pageInfo={data.scenarios.pageInfo} fetchMore={query.fetchMore} />}
      </Panel>
      {importing && <ImportScenarioDialog onClose={() => setImporting(false)} />}
    </Page>
  );
}
