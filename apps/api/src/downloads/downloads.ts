import type { Run } from '@redoubt/db';
import type { OutputCell, TableFormat } from '@redoubt/tables';
import { loadUser } from '../accounts/schema.js';
import { requireCatalog } from '../catalogs/catalogs.js';
import { loadContent, requireCatalogRevision } from '../catalogs/revisions.js';
import { loadChoice } from '../choices/choices.js';
import { columnsOf, factsOf } from '../comparisons/columns.js';
import { requireSelection } from '../comparisons/selection.js';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { loadFront, loadOutput, requireRun } from '../runs/runs.js';
import { loadProblem } from '../scenarios/problems.js';
import { requireRevision } from '../scenarios/revisions.js';
import { requireScenario } from '../scenarios/scenarios.js';
import { readRunQuery, writeRunTable } from './run-table.js';
import type { DownloadName } from './urls.js';

export type Format = TableFormat | 'json';

interface File {
  title: string;
  body: string | Uint8Array | AsyncIterable<string>;
}

interface Download<In extends Format = Format> {
  formats: In[];
  make(ctx: Context, format: In, parameters: URLSearchParams): Promise<File>;
}

const TABLES: TableFormat[] = ['csv', 'xlsx'];
const download = <In extends Format>(definition: Download<In>): Download => definition;
const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const idIn = (parameters: URLSearchParams): string => parameters.get('id') ?? '';

function numberIn(parameters: URLSearchParams, name: string): number | null {
  const text = parameters.get(name);
  if (text !== null && !/^\d{1,9}$/.test(text))
    throw refusal('INVALID', `The ${name} must be a whole number.`);
  return text === null ? null : Number(text);
}

async function notesOn(ctx: Context, run: Run): Promise<OutputCell[][]> {
  const notes: OutputCell[][] = [
    ['Made by', (await loadUser(ctx, run.createdById)).name],
    ['Made at', run.createdAt],
  ];
  const choice = await loadChoice(ctx, run.scenarioId);
  if (choice?.runId !== run.id) return notes;
  const { name } = await loadUser(ctx, choice.chosenById);
  return [...notes, ['Chosen by', name], ['Chosen at', choice.chosenAt], ['Chosen because', choice.reason]];
}

/** Every file that the server hands out. Each checks access as the matching query does. */
export const downloads: Record<DownloadName, Download> = {
  catalog: download({
    formats: TABLES,
    async make(ctx, format, parameters) {
      const catalog = await requireCatalog(ctx, 'read', idIn(parameters));
      const revision = await requireCatalogRevision(ctx, catalog, numberIn(parameters, 'revision'));
      const body = await ctx.compute('writeCatalog', [await loadContent(ctx, revision), format]);
      return { title: catalog.name, body };
    },
  }),
  scenario: download({
    formats: ['json'],
    async make(ctx, _format, parameters) {
      const scenario = await requireScenario(ctx, 'read', idIn(parameters));
      const revision = await requireRevision(ctx, scenario, numberIn(parameters, 'revision'));
      const problem = await loadProblem(ctx, revision.problemId);
      return { title: problem.name, body: asJson(problem) };
    },
  }),
  demand: download({
    formats: TABLES,
    async make(ctx, format, parameters) {
      const scenario = await requireScenario(ctx, 'read', idIn(parameters));
      const revision = await requireRevision(ctx, scenario, numberIn(parameters, 'revision'));
      const problem = await loadProblem(ctx, revision.problemId);
      const holder =
        problem.kind === 'expansion' ? problem.periods[(numberIn(parameters, 'period') ?? 1) - 1] : problem;
      if (!holder || !('demand' in holder) || !holder.demand)
        throw refusal('NOT_FOUND', 'There is no such demand curve.');
      return {
        title: `${problem.name} demand`,
        body: await ctx.compute('writeDemand', [holder.demand, format]),
      };
    },
  }),
  run: download({
    formats: [...TABLES, 'json'],
    async make(ctx, format, parameters) {
      const run = await requireRun(ctx, 'read', idIn(parameters));
      const output = await loadOutput(ctx, run);
      if (!output) throw refusal('CONFLICT', 'This run has no result.');
      const facts = await factsOf(ctx, run);
      const title = `${facts.scenarioName} run ${run.number}`;
      if (format === 'json') return { title, body: asJson(output) };
      const report = { ...facts, front: await loadFront(ctx, run), notes: await notesOn(ctx, run) };
      return { title, body: await ctx.compute('writeRun', [report, format]) };
    },
  }),
  runs: download({
    formats: TABLES,
    async make(ctx, format, parameters) {
      const teamId = parameters.get('team') ?? '';
      ctx.access.requireTeam('read', teamId);
      return { title: 'Runs', body: await writeRunTable(ctx, teamId, readRunQuery(parameters), format) };
    },
  }),
  comparison: download({
    formats: TABLES,
    async make(ctx, format, parameters) {
      const runIds = parameters.get('runs')?.split(',') ?? [];
      const selection = await requireSelection(ctx, { runIds, baselineRunId: parameters.get('baseline') });
      const columns = await columnsOf(ctx, selection);
      return {
        title: 'Comparison',
        body: await ctx.compute('writeComparison', [format, columns, selection.baseline]),
      };
    },
  }),
};
