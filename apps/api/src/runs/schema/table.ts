import type { FieldRef, ObjectFieldBuilder } from '@pothos/core';
import { builder, type Types } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { SortDirection } from '../../graphql/enums.js';
import { loadLatestRun, loadRunCount } from '../runs.js';
import { pageOfRuns, RUN_SORTS, type RunScope } from '../table.js';
import { StatusType } from './result.js';
import { RunKindType, RunStateType } from './run.js';

export const RunFilterType = builder.inputType('RunFilter', {
  description: 'A run must meet every condition that is given.',
  fields: (t) => ({
    search: t.string({
      description:
        "Each word is in the label, method, scenario's name or the name of the member who made it; or is its number, such as #12.",
    }),
    scenarioIds: t.idList(),
    batchId: t.id(),
    createdById: t.id(),
    kinds: t.field({ type: [RunKindType] }),
    states: t.field({ type: [RunStateType] }),
    statuses: t.field({ type: [StatusType] }),
    methods: t.stringList(),
    tag: t.string({ description: "A tag of the run's scenario." }),
    chosen: t.boolean({ description: "Whether it is its scenario's chosen design." }),
    maxCost: t.float(),
    minAvailability: t.float(),
    createdAfter: t.field({ type: 'DateTime' }),
    createdBefore: t.field({ type: 'DateTime' }),
  }),
});

export const RunSort = builder.enumType('RunSort', {
  description: 'What a list of runs is sorted by. NUMBER is the order in which they were made.',
  values: Object.keys(RUN_SORTS) as (keyof typeof RUN_SORTS)[],
});

const RunConnection = connectionOf('Run');

/** The run table of a team, a scenario or a batch. */
export function runsField<Parent>(
  t: ObjectFieldBuilder<Types, Parent>,
  scopeOf: (parent: Parent) => RunScope,
): FieldRef<Types> {
  return t.field({
    type: RunConnection,
    description: 'By default, newest first.',
    args: {
      ...pageArgs(t.arg),
      filter: t.arg({ type: RunFilterType }),
      sort: t.arg({ type: RunSort, defaultValue: 'NUMBER' }),
      direction: t.arg({ type: SortDirection, defaultValue: 'desc' }),
    },
    resolve: (parent, args, ctx) => pageOfRuns(ctx.db, scopeOf(parent), args),
  });
}

builder.objectField('Team', 'runs', (t) => runsField(t, ({ id }) => ({ teamId: id })));

builder.objectFields('Scenario', (t) => ({
  runs: runsField(t, ({ id, teamId }) => ({ teamId, scenarioId: id })),
  latestRun: t.field({ type: 'Run', nullable: true, resolve: ({ id }, _, ctx) => loadLatestRun(ctx, id) }),
  runCount: t.int({ resolve: ({ id }, _, ctx) => loadRunCount(ctx, id) }),
}));
