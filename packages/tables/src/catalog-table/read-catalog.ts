import type { Fault } from '@redoubt/solver';
import { checkCatalog } from '../catalog/check.js';
import { catalogResources, resourceUnit, type CatalogContent } from '../catalog/content.js';
import { diffCatalogs, type CatalogChange } from '../catalog/diff.js';
import { mergeCatalogs } from '../catalog/merge.js';
import { CATALOG_FIELDS, type CatalogField } from '../cells/fields.js';
import { sameUnit } from '../cells/units.js';
import { Unreadable } from '../table/faults.js';
import type { ReadOptions } from '../table/options.js';
import { readTable, type TableReading } from '../table/read-table.js';
import { columnOf, placeOf } from '../table/table.js';
import { Assembler, originKey, type Origins } from './assemble.js';
import { guessColumns, recognise, TEXT_FIELDS, type CatalogColumn, type CatalogTable } from './columns.js';
import { FAILURE_COLUMNS } from './failure.js';
import { readFigures } from './figures.js';
import { readLines } from './lines.js';

export interface ImportTarget {
  base: CatalogContent;
  /** `merge`, the default, adds and updates; `replace` also removes what the table does not hold. */
  mode?: 'merge' | 'replace';
}

export interface CatalogReading extends TableReading<CatalogContent, CatalogField> {
  /** From the target's catalog, or from an empty one, to `value`. */
  changes: CatalogChange[];
}

function resourceColumn(table: CatalogTable, name: unknown): CatalogColumn | undefined {
  return name === 'cost' ? columnOf(table, 'cost') : table.columns.find(({ resource }) => resource === name);
}

/** Moves a fault of the finished catalog to the cell that it came from. */
function locate(
  table: CatalogTable,
  catalog: CatalogContent,
  origins: Origins,
  { path, message }: Fault,
): void {
  const indexAfter = (key: string) => Number(path[path.indexOf(key) + 1]);
  const category = path[0] === 'categories' ? catalog.categories[indexAfter('categories')] : undefined;
  const component = path[2] === 'components' ? category?.components[indexAfter('components')] : undefined;
  const part = path[4] === 'parts' ? component?.parts?.[indexAfter('parts')] : undefined;
  const [field, detail] = path.slice(part ? 6 : component ? 4 : category ? 2 : 1);
  const named = {
    name: part ? 'part' : component ? 'name' : 'category',
    weibull: detail === 'scale' ? 'weibullScale' : 'weibullShape',
  };
  const column =
    field === 'uses' || field === 'resources'
      ? resourceColumn(table, detail)
      : columnOf(
          table,
          (field === 'name' || field === 'weibull' ? named[field] : (field ?? path[0])) as CatalogField,
        );
  const row = origins.get(originKey(category?.name, component?.name, part?.name));
  // A row that could not be read in full would be blamed again for what is missing from it.
  if (!table.faults.hasRow(row?.number)) table.faults.add(placeOf(row, column), message);
}

/** Figures in other units than the catalog's must not be mixed in. Equal labels keep the catalog's spelling. */
function matchLabels(table: CatalogTable, incoming: CatalogContent, base: CatalogContent): void {
  const match = (now: string | undefined, old: string | undefined, column: CatalogColumn | undefined) => {
    if (now && old && !sameUnit(now, old)) {
      table.faults.add(
        placeOf(table.headerRow, column),
        `the table is in ${now}, but the catalog is in ${old}`,
      );
    }
    return old ?? now;
  };
  const units = (incoming.units ??= {});
  incoming.currency = match(incoming.currency, base.currency, columnOf(table, 'cost'));
  units.capacity = match(units.capacity, base.units?.capacity, columnOf(table, 'capacity'));
  units.resources = Object.fromEntries(
    catalogResources(incoming)
      .filter((name) => name !== 'cost')
      .map((name) => [
        name,
        match(resourceUnit(incoming, name), resourceUnit(base, name), resourceColumn(table, name)) ?? '',
      ]),
  );
}

/** The unit that the catalog's times are in: its label, or hours if it has times without one. */
function timeUnitOf(base: CatalogContent): string | undefined {
  const hasTimes = base.categories.some(({ components }) =>
    components.some(({ mtbf, failureRate, weibull }) => (mtbf ?? failureRate ?? weibull) !== undefined),
  );
  return base.units?.time ?? (hasTimes ? 'h' : undefined);
}

function build(table: CatalogTable, base: CatalogContent | undefined): CatalogContent | undefined {
  if (!base && !FAILURE_COLUMNS.some((field) => columnOf(table, field))) {
    const cause = 'no column says how the components fail, such as "availability", or "MTBF" and "MTTR"';
    throw new Unreadable(cause, 'columns', placeOf(table.headerRow));
  }
  const lines = readLines(table);
  if (lines.length === 0 && table.faults.count === 0) throw new Unreadable('the table holds no components');
  const figures = readFigures(
    table,
    lines.map(({ row }) => row),
    base && timeUnitOf(base),
  );
  const assembler = new Assembler(table, figures, base);
  const incoming = assembler.catalog(lines);
  if (base) matchLabels(table, incoming, base);

  const catalog = base ? mergeCatalogs(base, incoming) : incoming;
  const checked = checkCatalog(catalog);
  if (checked.ok) return checked.catalog;
  for (const fault of checked.faults) locate(table, catalog, assembler.origins, fault);
  return undefined;
}

/** Reads a catalog from CSV, TSV or XLSX. With a target, `value` is the catalog as the import would leave it. */
export async function readCatalog(
  file: Uint8Array | string,
  options: ReadOptions = {},
  target?: ImportTarget,
): Promise<CatalogReading> {
  const reading = await readTable(file, options, {
    fields: Object.keys(CATALOG_FIELDS) as CatalogField[],
    textFields: TEXT_FIELDS,
    leastFields: target ? 2 : 3,
    recognise,
    guessColumns,
    build: (table) => build(table, target?.mode === 'replace' ? undefined : target?.base),
  });
  const changes = reading.value ? diffCatalogs(target?.base ?? { categories: [] }, reading.value) : [];
  return { ...reading, changes };
}
