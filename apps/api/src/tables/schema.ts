import type { DemandLevel } from '@redoubt/solver';
import type { PreviewColumn, TableFault, TablePreview, TableReading } from '@redoubt/tables';
import { builder } from '../graphql/builder.js';
import { enumOf } from '../graphql/enums.js';
import { readFile, readOptions } from './uploads.js';

export const TableFile = builder.inputType('TableFile', {
  description: 'A CSV, TSV or XLSX file. Give one of the two fields.',
  fields: (t) => ({
    base64: t.string({ description: "The file's bytes, in whatever encoding it was saved." }),
    text: t.string({ description: 'Text, such as cells pasted from a spreadsheet.' }),
  }),
});

const ColumnChoice = builder.inputType('ColumnChoice', {
  description: 'A correction to the guessed meaning of a column.',
  fields: (t) => ({
    column: t.int({ required: true, description: 'From 1.' }),
    field: t.string({ required: true, description: 'What it holds, such as `availability`; or `ignore`.' }),
    resource: t.string({ description: 'With the field `resource`: its name.' }),
  }),
});

export const TableOptionsType = builder.inputType('TableOptions', {
  description: 'How to read a table. What is left out is found from the file.',
  fields: (t) => ({
    sheet: t.string({ description: 'By name, or by number from 1.' }),
    encoding: t.string({ description: 'Such as `windows-1251`.' }),
    delimiter: t.string(),
    decimal: t.string({ description: '`.` or `,`. It settles a value such as 1,234.' }),
    percent: t.boolean({ description: 'Whether probabilities without a % sign are percentages.' }),
    headerRow: t.int({ description: 'The row that names the columns, or 0 if none does.' }),
    category: t.string({ description: 'The category of rows that name none.' }),
    columns: t.field({ type: [ColumnChoice] }),
  }),
});

export const TableFormatType = enumOf(
  'TableFormat',
  'The format of a downloaded table.',
  {
    csv: 'UTF-8 with a byte-order mark.',
    xlsx: 'An Excel workbook.',
  },
  (format) => format.toUpperCase(),
);

const Remark = builder.objectRef<TableFault>('TableRemark').implement({
  description: 'A fault in a table, or something worth knowing about how it was read.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'A sentence that starts with the place.' }),
    row: t.exposeInt('row', { nullable: true, description: 'As a spreadsheet numbers it.' }),
    column: t.exposeInt('column', { nullable: true, description: 'From 1.' }),
    header: t.exposeString('header', { nullable: true }),
    option: t.exposeString('option', {
      nullable: true,
      description: 'The field of `TableOptions` that can settle it.',
    }),
  }),
});

const Column = builder.objectRef<PreviewColumn>('TableColumn').implement({
  description: 'A column, and what it is taken to hold.',
  fields: (t) => ({
    column: t.exposeInt('column', { description: 'From 1.' }),
    letter: t.exposeString('letter'),
    header: t.exposeString('header'),
    field: t.exposeString('field', { description: 'Such as `availability`; or `ignore`.' }),
    resource: t.exposeString('resource', { nullable: true }),
    unit: t.exposeString('unit', { nullable: true }),
  }),
});

const Row = builder.objectRef<TablePreview['rows'][number]>('TableRow').implement({
  description: 'A row of the file, as text.',
  fields: (t) => ({ number: t.exposeInt('number'), cells: t.exposeStringList('cells') }),
});

const Preview = builder.objectRef<TablePreview>('TablePreview').implement({
  description: 'How a file was understood, as far as reading got.',
  fields: (t) => ({
    format: t.exposeString('format', { nullable: true, description: '`text` or `xlsx`.' }),
    encoding: t.exposeString('encoding', { nullable: true }),
    delimiter: t.exposeString('delimiter', { nullable: true }),
    sheets: t.exposeStringList('sheets', { description: 'Empty for a text file.' }),
    sheet: t.exposeString('sheet', { nullable: true }),
    headerRow: t.exposeInt('headerRow', { description: '0 without a header.' }),
    columns: t.expose('columns', { type: [Column] }),
    rows: t.expose('rows', { type: [Row], description: 'The first rows below the header.' }),
    rowCount: t.exposeInt('rowCount'),
  }),
});

export const TableReadingType = builder.interfaceRef<TableReading<unknown>>('TableReading').implement({
  description: 'A table that was read, and not stored.',
  fields: (t) => ({
    faults: t.expose('faults', { type: [Remark], description: 'With any, there is no value.' }),
    notices: t.expose('notices', {
      type: [Remark],
      description: 'What was left out, converted or inferred.',
    }),
    preview: t.expose('preview', { type: Preview }),
  }),
});

const DemandLevelType = builder.objectRef<DemandLevel>('DemandLevel').implement({
  description: 'A level of demand, and how long it lasts.',
  fields: (t) => ({ level: t.exposeFloat('level'), duration: t.exposeFloat('duration') }),
});

const DemandReading = builder.objectRef<TableReading<DemandLevel[]>>('DemandReading').implement({
  description: 'A demand curve read from a table.',
  interfaces: [TableReadingType],
  fields: (t) => ({ demand: t.expose('value', { type: [DemandLevelType], nullable: true }) }),
});

builder.objectField('Team', 'readDemand', (t) =>
  t.field({
    type: DemandReading,
    description:
      'Reads levels with durations, or a single column of hourly loads, for the `demand` of a document.',
    args: { file: t.arg({ type: TableFile, required: true }), options: t.arg({ type: TableOptionsType }) },
    resolve: (_, { file, options }, ctx) => ctx.compute('readDemand', [readFile(file), readOptions(options)]),
  }),
);
