import { decimalOf, scanNumber } from '../cells/numbers.js';
import { cleanName, isMissing, quote } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';
import { filled, isNumber, isTotalLabel } from '../table/layout.js';
import { cellAt, columnOf, placeOf, textAt, type Column, type Row } from '../table/table.js';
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
class LineReader {
  private readonly lines: Line[] = [];
  private readonly categoryColumn: Column | undefined;
  private readonly nameColumn: Column | undefined;
  private readonly figureColumns: Column[];
  private readonly rows: Row[];
  private readonly lastDataRow: number;
  /** Whether categories stand on rows of their own. */
  private readonly usesHeadings: boolean;
  private readonly dropsPointZero: boolean;
  private readonly headings = new Map<string, Row>();
  private readonly counts = new Map<string, number>();
  private category: string | undefined;
  /** A heading in a table that otherwise has none, and which may therefore be a note. */
  private doubtfulHeading: Row | undefined;

  constructor(private readonly table: CatalogTable) {
    this.category = table.options.category;
    this.categoryColumn = columnOf(table, 'category');
    this.nameColumn = columnOf(table, 'name') ?? columnOf(table, 'partNumber');
    this.figureColumns = table.columns.filter(
      ({ field }) => field && (field === 'states' || !TEXT_FIELDS.includes(field)),
    );
    this.rows = table.rows.filter(
      (row, i) =>
        !isTotalRow(table, row, table.rows[i + 1]) || table.notices.add(placeOf(row), 'left out as a total'),
    );
    const dataRows = this.rows.filter((row) => filled(row).length > 1 && this.hasFigures(row));
    this.lastDataRow = dataRows.at(-1)?.number ?? Infinity;
    this.usesHeadings = dataRows.length > 0 && textAt(dataRows[0], this.categoryColumn) === '';
    this.dropsPointZero = writesPointZero(table, dataRows);
  }

  read(): Line[] {
    const { notices } = this.table;
    if (!this.nameColumn) notices.add({}, 'no column names the components, so they are numbered', 'columns');
    for (const row of this.rows) if (!this.takeAsText(row)) this.takeAsLine(row);
    const listed = new Set(this.lines.map(({ category }) => category));
    for (const [name, row] of this.headings) {
      if (!listed.has(name))
        notices.add(placeOf(row), `left out, since no component is listed under ${quote(name)}`);
    }
    return this.lines;
  }

  private hasFigures(row: Row): boolean {
    return this.figureColumns.some((column) => cellAt(row, column) !== '');
  }

  private namesIn(row: Row): { category: string; name: string; part?: string } {
    const [category, part] = [textAt(row, this.categoryColumn), textAt(row, columnOf(this.table, 'part'))];
    return {
      category: DITTO.test(category) ? '' : unmarkLiteral(cleanName(category)),
      name: cleanName(textAt(row, this.nameColumn)),
      part: isMissing(part) ? undefined : unmarkLiteral(cleanName(part)),
    };
  }

  private takeAsHeading(row: Row, category: string): true {
    this.category = category;
    this.headings.set(category, row);
    this.doubtfulHeading = this.usesHeadings ? undefined : row;
    return true;
  }

  private leaveOut(row: Row, why: string): true {
    this.table.notices.add(placeOf(row), `left out${why}`);
    return true;
  }

  /** Whether the row is a heading or a note. */
  private takeAsText(row: Row): boolean {
    const { category, name, part } = this.namesIn(row);
    const cells = filled(row);
    const text = String(cells[0]);
    const isBelowData = row.number > this.lastDataRow;
    // A sentence with commas in it fills several cells, but leaves the row short.
    const isProse = row.cells.length < this.table.columns.length && !cells.some(isNumber);
    if (NOTE.test(text) && (cells.length === 1 || isProse))
      return this.leaveOut(row, ` as a note: ${quote(text)}`);
    if (cells.length === 1 && !scanNumber(text)) {
      const mayHead = category !== '' || (!this.categoryColumn && this.table.options.category === undefined);
      if (mayHead && !isBelowData) return this.takeAsHeading(row, cleanName(text).replace(/:$/, ''));
      const isSentence = isBelowData && this.nameColumn?.index === 0 && text.split(' ').length > 3;
      if (name === '' || isSentence) return this.leaveOut(row, ` as a note: ${quote(text)}`);
    }
    const statesDiscounts = category !== '' && !isMissing(cellAt(row, columnOf(this.table, 'discounts')));
    if (name !== '' || part !== undefined || this.hasFigures(row) || statesDiscounts) return false;
    if (category !== '' && !isBelowData) return this.takeAsHeading(row, category);
    return this.leaveOut(row, ', since it names no component and holds no figures');
  }

  private categoryOf(row: Row, stated: string): string | undefined {
    const { faults } = this.table;
    if (stated !== '') {
      this.category = stated;
    } else if (this.doubtfulHeading) {
      const cause = `this row may be a note, or the category of the rows below it. Name the category in row ${row.number}`;
      faults.add(placeOf(this.doubtfulHeading, this.categoryColumn), cause);
    }
    this.doubtfulHeading = undefined;
    if (this.category !== undefined) return this.category;
    if (!this.categoryColumn) throw new Unreadable('no column names the category (the subsystem)', 'columns');
    return faults.add(placeOf(row, this.categoryColumn), 'the category is missing', 'category');
  }

  private takeAsLine(row: Row): void {
    const { part, ...stated } = this.namesIn(row);
    const category = this.categoryOf(row, stated.category);
    if (category === undefined) return;
    if ([NO_COMPONENTS, ''].includes(stated.name) && part === undefined && !this.hasFigures(row)) {
      this.lines.push({ row, category });
      return;
    }
    const above = this.lines.at(-1);
    let name = this.dropsPointZero ? stated.name.replace(/\.0$/, '') : stated.name;
    if (name === '' && part !== undefined && above?.category === category) name = above.name ?? '';
    this.counts.set(category, (this.counts.get(category) ?? 0) + 1);
    if (!this.nameColumn) name = String(this.counts.get(category));
    if (name === '') this.table.faults.add(placeOf(row, this.nameColumn), 'the component has no name');
    else this.lines.push({ row, category, name, part });
  }
}

export const readLines = (table: CatalogTable): Line[] => new LineReader(table).read();
