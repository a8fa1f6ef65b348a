import { builder } from '../graphql/builder.js';
import { constantCase, enumOf, SortDirection } from '../graphql/enums.js';
import { RunFilterType, RunSort } from '../runs/schema/table.js';
import { TableFormatType } from '../tables/schema.js';
import { downloadUrl } from './urls.js';

const RunFormat = enumOf(
  'RunFormat',
  'The format of a downloaded run.',
  {
    csv: "The workbook's sheets, one after another.",
    xlsx: 'A sheet each for the summary, bill of materials, periods, weak points, limits, alternatives, front and convergence.',
    json: 'The result document.',
  },
  constantCase,
);

builder.objectField('Run', 'downloadUrl', (t) =>
  t.string({
    description: 'It works once the run has a result.',
    args: { format: t.arg({ type: RunFormat, required: true }) },
    resolve: ({ id }, { format }) => downloadUrl('run', format, { id }),
  }),
);

builder.objectFields('ScenarioRevision', (t) => ({
  downloadUrl: t.string({
    description: 'The problem document as a file, for `redoubt solve` and `importScenario`.',
    resolve: ({ scenarioId, number }) =>
      downloadUrl('scenario', 'json', { id: scenarioId, revision: number }),
  }),
  demandDownloadUrl: t.string({
    description: 'Its demand curve as a table.',
    args: {
      format: t.arg({ type: TableFormatType, required: true }),
      period: t.arg.int({ description: 'For EXPANSION: which, from 1.' }),
    },
    resolve: ({ scenarioId, number }, { format, period }) =>
      downloadUrl('demand', format, { id: scenarioId, revision: number, period }),
  }),
}));

builder.objectField('Team', 'runsDownloadUrl', (t) =>
  t.string({
    description: 'Every run that `runs` would list with these arguments, on all its pages.',
    args: {
      format: t.arg({ type: TableFormatType, required: true }),
      filter: t.arg({ type: RunFilterType }),
      sort: t.arg({ type: RunSort }),
      direction: t.arg({ type: SortDirection }),
    },
    resolve: ({ id }, { format, filter, sort, direction }) =>
      downloadUrl('runs', format, {
        team: id,
        filter: filter && JSON.stringify(filter),
        sort,
        direction: direction?.toUpperCase(),
      }),
  }),
);
