import { csvLines, type OutputCell, type TableFormat } from '@redoubt/tables';
import { coerceInputValue, type GraphQLInputType } from 'graphql';
import type { Context } from '../graphql/context.js';
import { everyRow } from '../graphql/pagination.js';
import { schema } from '../graphql/schema.js';
import { assertStorable } from '../input.js';
import { refusal } from '../refusal.js';
import { type NamedRun, namedRuns, type RunQuery, runOrder, runsWhere } from '../runs/table.js';

/** A workbook is made in memory. CSV is streamed, and has no limit. */
export const MAX_WORKBOOK_RUNS = 100_000;

const COLUMNS: Record<string, (run: NamedRun) => OutputCell> = {
  Run: (run) => run.number,
  Label: (run) => run.label,
  Scenario: (run) => run.scenario.name,
  Kind: (run) => run.kind.toLowerCase(),
  Method: (run) => run.method,
  Seed: (run) => run.seed,
  State: (run) => run.state.toLowerCase(),
  Status: (run) => run.status,
  Objective: (run) => run.objective,
  Cost: (run) => run.cost,
  Availability: (run) => run.availability,
  Unavailability: (run) => run.unavailability,
  Gap: (run) => run.gap,
  Evaluations: (run) => run.evaluations,
  'Time (ms)': (run) => run.elapsedMs,
  Parameters: (run) => (run.parameters === '{}' ? null : run.parameters),
  Error: (run) => run.failure,
  'Made by': (run) => run.createdBy.name,
  'Made at': (run) => run.createdAt,
  Id: (run) => run.id,
};

/** The arguments of `Team.runs`, read by their own GraphQL types, so that an export matches the table. */
export function readRunQuery(parameters: URLSearchParams): RunQuery {
  const read = (name: string, typeName: string, decode = (text: string): unknown => text): unknown => {
    const text = parameters.get(name);
    try {
      return text === null
        ? null
        : coerceInputValue(decode(text), schema.getType(typeName) as GraphQLInputType);
    } catch (error) {
      throw refusal('INVALID', `The ${name} is not valid: ${(error as Error).message}`);
    }
  };
  const query = {
    filter: read('filter', 'RunFilter', JSON.parse),
    sort: read('sort', 'RunSort'),
    direction: read('direction', 'SortDirection'),
  };
  assertStorable(query);
  return query as RunQuery;
}

export async function writeRunTable(
  ctx: Context,
  teamId: string,
  query: RunQuery,
  format: TableFormat,
): Promise<Uint8Array | AsyncIterable<string>> {
  const where = await runsWhere(ctx.db, { teamId }, query.filter);
  async function* slices(): AsyncGenerator<OutputCell[][]> {
    yield [Object.keys(COLUMNS)];
    for await (const runs of everyRow(namedRuns(ctx.db), where, runOrder(query))) {
      yield runs.map((run) => Object.values(COLUMNS).map((read) => read(run)));
    }
  }
  async function* csv(): AsyncGenerator<string> {
    yield '\ufeff';
    for await (const rows of slices()) yield csvLines(rows);
  }
  if (format === 'csv') return csv();

  if ((await ctx.db.run.count({ where })) > MAX_WORKBOOK_RUNS) {
    throw refusal(
      'LIMIT_EXCEEDED',
      `A workbook holds at most ${MAX_WORKBOOK_RUNS} runs: narrow the filter, or take CSV.`,
    );
  }
  const rows: OutputCell[][] = [];
  for await (const slice of slices()) rows.push(...slice);
  return ctx.compute('writeSheets', [[{ name: 'Runs', rows }], format]);
}
