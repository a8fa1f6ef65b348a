import { ownValue, type CatalogContent, type Category, type Component } from '../catalog/content.js';
import type { CatalogField } from '../cells/fields.js';
import { formatDiscounts, parseDiscounts } from '../cells/lists.js';
import { isMissing, quote } from '../cells/text.js';
import { cellAt, columnOf, placeOf, textAt, type Row } from '../table/table.js';
import type { CatalogTable } from './columns.js';
import { FAILURE_COLUMNS, FailureReader } from './failure.js';
import type { Figures } from './figures.js';
import type { Line } from './lines.js';
import { NO_AMOUNT } from './literal.js';

/** Where each category, component and part stands in the table. */
export type Origins = Map<string, Row>;

export const originKey = (...names: (string | undefined)[]): string =>
  names.filter((name) => name !== undefined).join('\n');

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Puts the lines of a table together as categories and components. */
export class Assembler {
  readonly origins: Origins = new Map();
  private readonly failures: FailureReader;
  private readonly existing = new Map<string, Component>();

  /** `base`: the catalog that the table adds to, whose components need not be stated in full. */
  constructor(
    private readonly table: CatalogTable,
    private readonly figures: Figures,
    base?: CatalogContent,
  ) {
    this.failures = new FailureReader(table, figures);
    for (const { name, components } of base?.categories ?? []) {
      for (const component of components) this.existing.set(originKey(name, component.name), component);
    }
  }

  private fault(row: Row, field: CatalogField | undefined, cause: string): undefined {
    return this.table.faults.add(placeOf(row, field && columnOf(this.table, field)), cause);
  }

  /** The one value that several rows give, of which any may be silent. */
  private agreed<T>(lines: Line[], field: CatalogField, valueOf: (row: Row) => T | undefined): T | undefined {
    let first: { row: Row; value: T } | undefined;
    for (const { row } of lines) {
      const value = valueOf(row);
      if (value === undefined) continue;
      first ??= { row, value };
      if (value !== first.value)
        this.fault(row, field, `this differs from row ${first.row.number}, which gives ${first.value}`);
    }
    return first?.value;
  }

  private uses(row: Row): Component['uses'] {
    const stated = this.figures.resources.filter(({ values }) => values.has(row));
    return Object.fromEntries(stated.map(({ name, values }) => [name, values.get(row) ?? 0]));
  }

  /** An empty cell must not make a component free, or weightless, without anyone noticing. */
  private checkGaps(lines: Line[], component: Component, old: Component | undefined): void {
    const capacityColumn = columnOf(this.table, 'capacity');
    if (capacityColumn && (component.capacity ?? component.states ?? old?.capacity) === undefined) {
      this.table.notices.add(
        placeOf(lines[0].row, capacityColumn),
        'there is no capacity, which a demand curve needs',
      );
    }
    for (const { name, column, values } of this.figures.resources) {
      const cells = lines.map(({ row }) => cellAt(row, column));
      if (values.size === 0 || !cells.every(isMissing) || cells.includes(NO_AMOUNT)) continue;
      if (old && (ownValue(old.uses, name) !== undefined || old.parts)) continue;
      const place = placeOf(lines[0].row, column);
      if (name !== 'cost') this.table.notices.add(place, `there is no ${name}, which counts as 0`);
      else if (component.maxUnits !== 0)
        this.table.faults.add(place, 'the cost is missing. Write 0 if there is none');
    }
  }

  private parts(lines: Line[], own: Line | undefined): Component['parts'] {
    const [stated] = own ? this.failures.statedIn(own.row) : [];
    if (own && stated)
      this.fault(own.row, stated, 'an assembly fails through its parts, so its own row must not say how');
    return lines.map(({ row, category, name, part = '' }) => {
      const key = originKey(category, name, part);
      if (!this.origins.has(key)) this.origins.set(key, row);
      else
        this.fault(row, 'part', `the part ${quote(part)} is already in row ${this.origins.get(key)?.number}`);
      const isSilent = this.failures.statedIn(row).length === 0;
      const failure = isSilent ? {} : this.failures.read(row);
      const { mtbf, mttr = 0, availability = mtbf && mtbf / (mtbf + mttr) } = failure ?? {};
      if (failure && availability === undefined)
        this.fault(row, 'availability', 'a part needs an availability');
      return { name: part, availability: availability ?? 0, uses: this.uses(row) };
    });
  }

  private component(name: string, lines: Line[]): Component {
    const key = originKey(lines[0].category, name);
    const [own, ...repeats] = lines.filter(({ part }) => part === undefined) as [Line?, ...Line[]];
    const partLines = lines.filter(({ part }) => part !== undefined);
    this.origins.set(key, (own ?? lines[0]).row);
    for (const { row, category } of repeats) {
      this.fault(row, 'name', `${quote(name)} of ${quote(category)} is already in row ${own?.row.number}`);
    }
    const rows = [...(own ? [own] : []), ...partLines];
    const text = (field: CatalogField) =>
      [...new Set(rows.map(({ row }) => textAt(row, columnOf(this.table, field))))]
        .filter(Boolean)
        .join('; ');
    const number = (field: CatalogField) =>
      this.agreed(rows, field, (row) => this.figures.number(row, field));
    const component: Component = {
      name,
      supplier: text('supplier') || undefined,
      partNumber: text('partNumber') || undefined,
      notes: text('notes') || undefined,
      capacity: number('capacity'),
      maxUnits: number('maxUnits'),
      installed: number('installed'),
      uses: own && this.uses(own.row),
    };
    const old = this.existing.get(key);
    if (partLines.length > 0) component.parts = this.parts(partLines, own);
    else if (own && this.failures.statedIn(own.row).length > 0)
      Object.assign(component, this.failures.read(own.row));
    else if (!old) {
      const field = FAILURE_COLUMNS.find((each) => columnOf(this.table, each));
      this.fault(
        lines[0].row,
        field,
        `nothing says how ${quote(name)} fails. Give its availability, or its MTBF and MTTR`,
      );
    }
    this.checkGaps(rows, component, old);
    return component;
  }

  private category(name: string, lines: Line[]): Category {
    const column = columnOf(this.table, 'discounts');
    const discounts = this.agreed(lines, 'discounts', (row) => {
      const { value, error } = parseDiscounts(textAt(row, column), this.table.options.decimal);
      if (value && !this.origins.has(name)) this.origins.set(name, row);
      return error === undefined ? value && formatDiscounts(value) : this.fault(row, 'discounts', error);
    });
    if (!this.origins.has(name)) this.origins.set(name, lines[0].row);
    const named = groupBy(
      lines.filter((line) => line.name !== undefined),
      (line) => line.name ?? '',
    );
    return {
      name,
      discounts: parseDiscounts(discounts ?? '', '.').value,
      components: [...named].map(([component, group]) => this.component(component, group)),
    };
  }

  catalog(lines: Line[]): CatalogContent {
    const groups = groupBy(lines, ({ category }) => category);
    const spellings = new Map<string, string>();
    for (const [name, [{ row }]] of groups) {
      const plain = name.toLowerCase().replace(/\s+/g, ' ');
      const other = spellings.get(plain);
      const cause = `${quote(name)} is kept apart from ${quote(other ?? '')}, though they differ only in case or spaces`;
      if (other === undefined) spellings.set(plain, name);
      else this.table.notices.add(placeOf(row, columnOf(this.table, 'category')), cause);
    }
    return {
      ...this.figures.labels,
      categories: [...groups].map(([name, group]) => this.category(name, group)),
    };
  }
}
