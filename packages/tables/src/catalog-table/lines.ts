import { decimalOf, scanNumber } from '../cells/numbers.js';
import { cleanName, isMissing, quote } from '../cells/text.js';
import { filled, isTotalLabel } from '../table/layout.js';
import { cellAt, columnOf, placeOf, textAt, type Row } from '../table/table.js';
import { TEXT_FIELDS, type CatalogTable } from './columns.js';
import { FAILURE_COLUMNS } from './failure.js';
import { DITTO, NO_COMPONENTS, unmarkLiteral } from './literal.js';

/** A row that belongs to the catalog, with the names that it takes from the rows above. */
export interface Line {
  row: Row;
  category: string;
  /** Absent on a row that only states a category. */
  name?: string;
  part?: string;
}

const NOTE =
  /^(\*|(notes?|sources?|remarks?|comments?|nb|n\.b\.)\s*[:.]|page \d|(exported|generated|printed)\b)/i;

/** A row of sums has a label such as "Total", and lacks a second name or a way of failing. */
function isTotalRow(table: CatalogTable, row: Row, next: Row | undefined): boolean {
  const labels = (['category', 'name'] as const).flatMap((field) => columnOf(table, field) ?? []);
  const texts = labels.map((column) => textAt(row, column));
  if (
    !texts.some(isTotalLabel) &&
    !(isTotalLabel(filled(row)[0]) && texts.every((t) => t === '' || scanNumber(t)))
  ) {
    return false;
  }
  const failure = table.columns.filter(({ field }) => field && FAILURE_COLUMNS.includes(field));
  const isAssembly =
    !texts.includes('') && next !== undefined && !isMissing(cellAt(next, columnOf(table, 'part')));
  const saysHowItFails = isAssembly || failure.some((column) => !isMissing(cellAt(row, column)));
  const isBareWord = (text: string) => /^((grand|sub)[ -]?)?(totals?|sum|average|mean):?$/i.test(text);
  if (texts.includes(NO_COMPONENTS) || !isMissing(cellAt(row, columnOf(table, 'part')))) return false;
  if (!saysHowItFails && failure.length > 0) return true;
  if (!texts.some(isBareWord)) return !texts.some(isTotalLabel) || (labels.length > 1 && texts[1] === '');
  const availability = scanNumber(cellAt(row, columnOf(table, 'availability')));
  const isSum =
    !next && !!availability && decimalOf(availability, '.', availability.percent ? -2 : 0).value > 1;
  return texts.includes('') || labels.length < 2 || isSum;
}

/** Programs that write every number with a point turn the version 1 into 1.0. */
function writesPointZero(table: CatalogTable, rows: Row[]): boolean {
  const pointZero = /^\d+\.0$/;
  const names = rows.map((row) => textAt(row, columnOf(table, 'name'))).filter(Boolean);
  const numeric = table.columns.filter(({ field }) => field && !TEXT_FIELDS.includes(field));
  return (
    names.every((name) => pointZero.test(name)) &&
    numeric.some((column) => rows.some((row) => pointZero.test(textAt(row, column))))
  );
}

/** Sets aside totals and notes, and fills in the categories and assemblies that are named only once. */
export function readLines(table: CatalogTable): Line[] {
  const { faults, notices, options } = table;
  const [categoryColumn, partColumn] = [columnOf(table, 'category'), columnOf(table, 'part')];
  const nameColumn = columnOf(table, 'name') ?? columnOf(table, 'partNumber');
  const figures = table.columns.filter(
    ({ field }) => field && (field === 'states' || !TEXT_FIELDS.includes(field)),
  );
  const hasFigures = (row: Row) => figures.some((column) => cellAt(row, column) !== '');
  const rows = table.rows.filter(
    (row, i) =>
      !isTotalRow(table, row, table.rows[i + 1]) || notices.add(placeOf(row), 'left out as a total'),
  );
  const dataRows = rows.filter((row) => filled(row).length > 1 && hasFigures(row));
  const lastRow = dataRows.at(-1)?.number ?? Infinity;
  const hasHeadings = dataRows.length > 0 && textAt(dataRows[0], categoryColumn) === '';
  const dropPointZero = writesPointZero(table, dataRows);
  if (!nameColumn) notices.add({}, 'no column names the components, so they are numbered', 'columns');

  const lines: Line[] = [];
  const counts = new Map<string, number>();
  let category = options.category;
  let doubtful: Row | undefined;
  for (const row of rows) {
    const categoryText = textAt(row, categoryColumn);
    const stated = DITTO.test(categoryText) ? '' : unmarkLiteral(cleanName(categoryText));
    const part = isMissing(cellAt(row, partColumn))
      ? undefined
      : unmarkLiteral(cleanName(textAt(row, partColumn)));
    let name = cleanName(textAt(row, nameColumn));

    if (filled(row).length === 1 && typeof filled(row)[0] === 'string' && !scanNumber(filled(row)[0])) {
      const text = String(filled(row)[0]);
      const isNote = NOTE.test(text) || row.number > lastRow;
      const isHeading = stated !== '' || (!categoryColumn && options.category === undefined);
      if (isHeading && !isNote) {
        category = cleanName(text).replace(/:$/, '');
        doubtful = hasHeadings ? undefined : row;
        continue;
      }
      if (
        name === '' ||
        NOTE.test(text) ||
        (isNote && nameColumn?.index === 0 && text.split(' ').length > 3)
      ) {
        notices.add(placeOf(row), `left out as a note: ${quote(text)}`);
        continue;
      }
    }
    const statesDiscounts = stated !== '' && !isMissing(cellAt(row, columnOf(table, 'discounts')));
    if (name === '' && part === undefined && !hasFigures(row) && !statesDiscounts) {
      if (stated !== '' && row.number < lastRow)
        [category, doubtful] = [stated, hasHeadings ? undefined : row];
      else notices.add(placeOf(row), 'left out, since it names no component and holds no figures');
      continue;
    }

    if (stated !== '') category = stated;
    else if (doubtful) {
      const cause = `this row may be a note, or the category of the rows below it. Name the category in row ${row.number}`;
      faults.add(placeOf(doubtful, categoryColumn), cause);
    }
    doubtful = undefined;
    if (category === undefined) {
      const cause = categoryColumn
        ? 'the category is missing'
        : 'no column names the category (the subsystem)';
      faults.add(
        categoryColumn ? placeOf(row, categoryColumn) : {},
        cause,
        categoryColumn ? 'category' : 'columns',
      );
      if (categoryColumn) continue;
      return [];
    }
    if ((name === NO_COMPONENTS || name === '') && part === undefined && !hasFigures(row)) {
      lines.push({ row, category });
      continue;
    }
    const above = lines.at(-1);
    if (name === '' && part !== undefined && above?.category === category) name = above.name ?? '';
    else if (dropPointZero) name = name.replace(/\.0$/, '');
    counts.set(category, (counts.get(category) ?? 0) + 1);
    if (!nameColumn) name = String(counts.get(category));
    if (name === '') faults.add(placeOf(row, nameColumn), 'the component has no name');
    else lines.push({ row, category, name, part });
  }
  return lines;
}
