import type { Run } from '@redoubt/db';
import type { Problem } from '@redoubt/solver';
import { loadCatalog } from '../catalogs/catalogs.js';
import { loadCatalogRevision } from '../catalogs/revisions.js';
import type { Context } from '../graphql/context.js';
import { oneBy } from '../graphql/loader.js';
import { isFeasible, loadResult, type StoredResult } from '../runs/runs.js';
import { gapBetween, type Statistics, statisticsOf } from '../runs/statistics.js';
import { loadProblem, loadProblemFacts } from '../scenarios/problems.js';
import { loadPins, loadRevision } from '../scenarios/revisions.js';
import { loadScenario } from '../scenarios/scenarios.js';
import type { Selection } from './selection.js';

/** All that is known of one run, short of the others that it is compared with. */
export interface RunFacts {
  run: Run;
  scenarioName: string;
  revisionNumber: number;
  problem: Problem;
  fingerprint: string;
  /** By subsystem: its catalog and revision, in words. */
  catalogs: Map<string, string>;
  result: StoredResult | null;
  optimum: Run | null;
  gapToOptimum: number | null;
}

export interface Column extends RunFacts {
  isBaseline: boolean;
  /** From 1, in order of appearance. Equal for runs of the same problem. */
  problemGroup: number;
  sameProblemAsBaseline: boolean;
  undominated: boolean;
}

export interface SeedGroup {
  problemGroup: number;
  runs: Run[];
  statistics: Statistics;
}

/** For each problem, the first run of its team that proved the optimum of the same question. */
const loadOptimum = oneBy(
  (run: Run & { askedFor: string }) => run.askedFor,
  (db, problemIds) => db.$queryRaw`
    SELECT proof.*, asked.id AS "askedFor" FROM "Problem" asked, LATERAL (
      SELECT run.* FROM "Problem" same JOIN "Run" run ON run."problemId" = same.id
      WHERE same."teamId" = asked."teamId" AND same.fingerprint = asked.fingerprint
        AND run."teamId" = asked."teamId" AND run.status = 'optimal'
      ORDER BY run.number LIMIT 1) AS proof
    WHERE asked.id = ANY(${problemIds.in})`,
);

export async function factsOf(ctx: Context, run: Run): Promise<RunFacts> {
  const [scenario, revision, problem, { fingerprint }, catalogs, result, optimum] = await Promise.all([
    loadScenario(ctx, run.scenarioId),
    loadRevision(ctx, run.revisionId),
    loadProblem(ctx, run.problemId),
    loadProblemFacts(ctx, run.problemId),
    catalogsOf(ctx, run),
    loadResult(ctx, run),
    loadOptimum(ctx, run.problemId),
  ]);
  const gapToOptimum = optimum && gapBetween(run, optimum, problem);
  const names = { scenarioName: scenario.name, revisionNumber: revision.number };
  return { run, ...names, problem, fingerprint, catalogs, result, optimum, gapToOptimum };
}

async function catalogsOf(ctx: Context, run: Run): Promise<Map<string, string>> {
  const entries = (await loadPins(ctx, run.revisionId)).map(async (pin): Promise<[string, string]> => {
    const { catalogId, number } = await loadCatalogRevision(ctx, pin.catalogRevisionId);
    return [pin.subsystem, `${(await loadCatalog(ctx, catalogId)).name}, revision ${number}`];
  });
  return new Map(await Promise.all(entries));
}

export async function columnsOf(ctx: Context, { runs, baseline }: Selection): Promise<Column[]> {
  const facts = await Promise.all(runs.map((run) => factsOf(ctx, run)));
  const questions = [...new Set(facts.map(({ fingerprint }) => fingerprint))];
  const points = runs.filter((run) => isFeasible(run) && run.cost !== null);
  return facts.map((each, place) => ({
    ...each,
    isBaseline: place === baseline,
    problemGroup: questions.indexOf(each.fingerprint) + 1,
    sameProblemAsBaseline: each.fingerprint === facts[baseline].fingerprint,
    undominated: points.includes(each.run) && !points.some((other) => dominates(other, each.run)),
  }));
}

function dominates(a: Run, b: Run): boolean {
  const margins = (['cost', 'unavailability'] as const).map((measure) => {
    const [first, second] = [a[measure] ?? 0, b[measure] ?? 0];
    // One design may come out a rounding apart when its subsystems are in another order.
    return Math.abs(second - first) <= 1e-12 * Math.abs(second) ? 0 : second - first;
  });
  return margins.every((margin) => margin >= 0) && margins.some((margin) => margin > 0);
}

/** Searches that differ in nothing but their seeds. */
export function seedGroupsOf(columns: Column[]): SeedGroup[] {
  const groups = new Map<string, Column[]>();
  for (const column of columns.filter(({ run }) => run.kind === 'SOLVE')) {
    const { method, parameters, timeLimitSeconds, maxEvaluations } = column.run;
    const key = JSON.stringify([column.problemGroup, method, parameters, timeLimitSeconds, maxEvaluations]);
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()].map((members) => {
    const runs = members.map(({ run }) => run);
    return {
      problemGroup: members[0].problemGroup,
      runs,
      statistics: statisticsOf(runs, members[0].problem),
    };
  });
}
