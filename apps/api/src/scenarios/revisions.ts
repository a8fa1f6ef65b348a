import { isDeepStrictEqual } from 'node:util';
import type { CatalogPin, Scenario, ScenarioRevision, Tx } from '@redoubt/db';
import type { Problem } from '@redoubt/solver';
import { record } from '../activity/record.js';
import { type Difference, differences } from '../differences/differences.js';
import type { Context } from '../graphql/context.js';
import { byId, byNumber, manyBy } from '../graphql/loader.js';
import { type Path, Refusal, refusal, userError } from '../refusal.js';
import { loadProblem, problemRow, storeProblem } from './problems.js';

export type Pin = Omit<CatalogPin, 'scenarioRevisionId'>;

/** What a revision holds. */
export interface Content {
  problem: Problem;
  pins: Pin[];
}

export const loadRevision = byId((db, where) => db.scenarioRevision.findMany({ where }));

export const loadPins = manyBy(
  (pin: CatalogPin) => pin.scenarioRevisionId,
  (db, scenarioRevisionId) =>
    db.catalogPin.findMany({ where: { scenarioRevisionId }, orderBy: { subsystem: 'asc' } }),
);

export const findRevision = byNumber('scenarioId', (db, where) => db.scenarioRevision.findMany({ where }));

/** The revision with this number, or without one the latest. */
export async function requireRevision(
  ctx: Context,
  scenario: Pick<Scenario, 'id' | 'revisionNumber'>,
  number?: number | null,
  path: Path = ['revisionNumber'],
): Promise<ScenarioRevision> {
  const revision = await findRevision(ctx, scenario.id, number ?? scenario.revisionNumber);
  if (!revision) throw refusal('NOT_FOUND', `The scenario has no revision ${number}.`, path);
  return revision;
}

export async function contentOf(ctx: Context, revision: ScenarioRevision): Promise<Content> {
  const [problem, pins] = await Promise.all([
    loadProblem(ctx, revision.problemId),
    loadPins(ctx, revision.id),
  ]);
  return {
    problem,
    pins: pins.map(({ subsystem, catalogRevisionId, category }) => ({
      subsystem,
      catalogRevisionId,
      category,
    })),
  };
}

export async function changesBetween(ctx: Context, ...revisions: ScenarioRevision[]): Promise<Difference[]> {
  return differences(await Promise.all(revisions.map(({ problemId }) => loadProblem(ctx, problemId))));
}

/** The columns of a scenario that repeat its latest problem. */
export function headingOf({
  name,
  kind,
  description,
}: Problem): Pick<Scenario, 'name' | 'kind' | 'description'> {
  return { name, kind, description: description ?? '' };
}

export async function insertRevision(
  tx: Tx,
  scenario: Scenario,
  { problem, pins }: Content,
  by: { authorId: string; note: string },
): Promise<void> {
  await tx.scenarioRevision.create({
    data: {
      ...by,
      scenarioId: scenario.id,
      number: scenario.revisionNumber,
      problemId: await storeProblem(tx, scenario.teamId, problem),
      pins: { createMany: { data: pins } },
    },
  });
}

/** Adds a revision on top of `base`, unless it would change nothing. Refuses if `base` is no longer the latest. */
export async function addRevision(
  ctx: Context,
  scenario: Scenario,
  base: ScenarioRevision,
  content: Content,
  note: string,
): Promise<Scenario> {
  if (await holds(ctx, scenario, content)) return scenario;
  const authorId = ctx.access.userId;
  const saved = await ctx.db.$transaction(async (tx) => {
    const [next] = await tx.scenario.updateManyAndReturn({
      where: { id: scenario.id, revisionNumber: base.number },
      data: { ...headingOf(content.problem), revisionNumber: base.number + 1, updatedAt: new Date() },
    });
    if (!next) return null;
    await insertRevision(tx, next, content, { authorId, note });
    await record(
      tx,
      authorId,
      'SCENARIO_SAVED',
      next,
      `revision ${next.revisionNumber}${note && `: ${note}`}`,
    );
    return next;
  });
  if (!saved) throw await staleSave(ctx, base);
  return saved;
}

async function holds(ctx: Context, scenario: Scenario, { problem, pins }: Content): Promise<boolean> {
  const latest = await requireRevision(ctx, scenario);
  if (latest.problemId !== problemRow(scenario.teamId, problem).id) return false;
  return isDeepStrictEqual(new Set((await contentOf(ctx, latest)).pins), new Set(pins));
}

async function staleSave(ctx: Context, base: ScenarioRevision): Promise<Refusal> {
  const scenario = await ctx.db.scenario.findUniqueOrThrow({ where: { id: base.scenarioId } });
  const changesSinceBase = await changesBetween(ctx, base, await requireRevision(ctx, scenario));
  const message = `You edited revision ${base.number}, but the scenario is now at revision ${scenario.revisionNumber}. Nothing was saved.`;
  return new Refusal([userError('STALE', message, ['baseRevisionNumber'])], { scenario, changesSinceBase });
}
