import type { Db, Prisma, Run, RunKind, RunState } from '@redoubt/db';
import { methods as registry, type Status } from '@redoubt/solver';
import { type Order, type Page, type PageArgs, paginate } from '../graphql/pagination.js';
import { containing } from '../input.js';

export interface RunFilter {
  search?: string | null;
  scenarioIds?: string[] | null;
  batchId?: string | null;
  createdById?: string | null;
  kinds?: RunKind[] | null;
  states?: RunState[] | null;
  statuses?: Status[] | null;
  methods?: string[] | null;
  tag?: string | null;
  chosen?: boolean | null;
  maxCost?: number | null;
  minAvailability?: number | null;
  createdAfter?: Date | null;
  createdBefore?: Date | null;
}

export const RUN_SORTS = {
  NUMBER: { field: 'number' },
  SCENARIO: { field: 'scenario.name' },
  CREATED_BY: { field: 'createdBy.name' },
  LABEL: { field: 'label' },
  METHOD: { field: 'method' },
  SEED: { field: 'seed', nullable: true },
  STATUS: { field: 'status', nullable: true },
  OBJECTIVE: { field: 'objective', nullable: true },
  COST: { field: 'cost', nullable: true },
  AVAILABILITY: { field: 'unavailability', nullable: true },
  GAP: { field: 'gap', nullable: true },
  ELAPSED: { field: 'elapsedMs', nullable: true },
} satisfies Record<string, Omit<Order, 'direction'>>;

export interface RunQuery {
  filter?: RunFilter | null;
  sort?: keyof typeof RUN_SORTS | null;
  direction?: Order['direction'] | null;
}

export function runOrder({ sort, direction }: RunQuery): Order {
  const descending = direction !== 'asc';
  // Availabilities near 1 tie as numbers, where their unavailabilities still differ.
  const reversed = sort === 'AVAILABILITY';
  return { ...RUN_SORTS[sort ?? 'NUMBER'], direction: descending === reversed ? 'asc' : 'desc' };
}

export type RunScope = Prisma.RunWhereInput & { teamId: string };

export async function runsWhere(
  db: Db,
  scope: RunScope,
  filter?: RunFilter | null,
): Promise<Prisma.RunWhereInput> {
  const { search, scenarioIds, batchId, createdById, kinds, states, statuses, methods, tag } = filter ?? {};
  const { chosen, maxCost, minAvailability, createdAfter, createdBefore } = filter ?? {};
  const conditions: (Prisma.RunWhereInput | false | null | undefined | '')[] = [
    scenarioIds && { scenarioId: { in: scenarioIds } },
    batchId && { batchId },
    createdById && { createdById },
    kinds && { kind: { in: kinds } },
    states && { state: { in: states } },
    statuses && { status: { in: statuses } },
    methods && { method: { in: methods } },
    tag && { scenario: { tags: { has: tag } } },
    chosen != null && { choices: { [chosen ? 'some' : 'none']: { endedAt: null } } },
    maxCost != null && { cost: { lte: maxCost } },
    minAvailability != null && { availability: { gte: minAvailability } },
    createdAfter && { createdAt: { gte: createdAfter } },
    createdBefore && { createdAt: { lt: createdBefore } },
  ];
  const words = search?.match(/\S+/g)?.slice(0, 20) ?? [];
  const searches = await Promise.all(words.map((word) => matching(db, scope.teamId, word)));
  return { AND: [scope, ...conditions.filter((condition) => !!condition), ...searches] };
}

/** Names are matched once each, and not once for every run that bears them. */
async function matching(db: Db, teamId: string, word: string): Promise<Prisma.RunWhereInput> {
  if (/^#\d{1,9}$/.test(word)) return { number: Number(word.slice(1)) };
  const name = containing(word);
  const [scenarios, members] = await Promise.all([
    db.scenario.findMany({ where: { teamId, name }, select: { id: true } }),
    db.membership.findMany({ where: { teamId, user: { name } }, select: { userId: true } }),
  ]);
  const methodIds = [...registry.map(({ id }) => id), 'manual'];
  return {
    OR: [
      { scenarioId: { in: scenarios.map(({ id }) => id) } },
      { createdById: { in: members.map(({ userId }) => userId) } },
      { method: { in: methodIds.filter((id) => id.includes(word.toLowerCase())) } },
      { AND: [{ label: { not: '' } }, { label: name }] },
      ...(/^\d{1,9}$/.test(word) ? [{ number: Number(word) }] : []),
    ],
  };
}

export type NamedRun = Run & { scenario: { name: string }; createdBy: { name: string } };

/** Runs with the names that they can be sorted by. */
export function namedRuns(db: Db): {
  findMany(query: { where: Prisma.RunWhereInput }): Promise<NamedRun[]>;
  count(query: { where: Prisma.RunWhereInput }): Promise<number>;
} {
  const name = { select: { name: true } };
  return {
    findMany: (query) => db.run.findMany({ ...query, include: { scenario: name, createdBy: name } }),
    count: (query) => db.run.count(query),
  };
}

export async function pageOfRuns(db: Db, scope: RunScope, query: RunQuery & PageArgs): Promise<Page<Run>> {
  const order = runOrder(query);
  const where = await runsWhere(db, scope, query.filter);
  return order.field.includes('.')
    ? paginate(namedRuns(db), where, query, order)
    : paginate(db.run, where, query, order);
}
