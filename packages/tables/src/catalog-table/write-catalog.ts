import {
  catalogResources,
  ownValue,
  resourceUnit,
  type CatalogContent,
  type Category,
  type Component,
  type Part,
} from '../catalog/content.js';
import { formatDiscounts, formatStates } from '../cells/lists.js';
import { writeTable, type OutputCell, type OutputRows, type TableFormat } from '../files/write.js';
import { markLiteral, NO_COMPONENTS, NO_AMOUNT } from './literal.js';

/** A row is a component, a part below its assembly's row, or a category without components. */
interface Entry {
  category: Category;
  name: string;
  own?: Component;
  part?: Part;
  isFirst?: boolean;
}

interface ExportColumn {
  header: string;
  cell(entry: Entry): OutputCell;
  /** Written even if empty, to carry its unit. */
  kept?: boolean;
}

function entriesOf(category: Category): Entry[] {
  if (category.components.length === 0) return [{ category, name: NO_COMPONENTS, isFirst: true }];
  return category.components.flatMap((own, index) => [
    { category, name: own.name, own, isFirst: index === 0 },
    ...(own.parts ?? []).map((part) => ({ category, name: own.name, part })),
  ]);
}

const titled = (title: string, unit: string | undefined) => (unit ? `${title} [${unit}]` : title);

function resourceColumn(catalog: CatalogContent, resource: string): ExportColumn {
  const unit = resourceUnit(catalog, resource);
  // Without the prefix, a cost per hour would be left out as a running cost.
  const isPlain = ['cost', 'weight', 'volume'].includes(resource) && !/\/|per/i.test(unit ?? '');
  const title = isPlain ? resource : `uses: ${resource}`;
  const amountIn = (holder: Component | Part | undefined) => ownValue(holder?.uses, resource);
  const hasNone = (own: Component) =>
    [own, ...(own.parts ?? [])].every((each) => amountIn(each) === undefined);
  return {
    header: !unit && /[)\]]$/.test(resource) ? `${title} []` : titled(title, unit),
    cell: ({ own, part }) => (own && hasNone(own) ? NO_AMOUNT : amountIn(part ?? own)),
    kept: true,
  };
}

function columnsOf(catalog: CatalogContent, entries: Entry[]): ExportColumn[] {
  const { capacity, time } = catalog.units ?? {};
  const hasTimes = entries.some(({ own }) => (own?.mtbf ?? own?.failureRate ?? own?.weibull) !== undefined);
  return [
    { header: 'category', cell: ({ category }) => markLiteral(category.name), kept: true },
    { header: 'component', cell: ({ name }) => name, kept: true },
    { header: 'assembly part', cell: ({ part }) => part && markLiteral(part.name) },
    { header: 'supplier', cell: ({ own }) => own?.supplier },
    { header: 'part number', cell: ({ own }) => own?.partNumber },
    { header: titled('capacity', capacity), cell: ({ own }) => own?.capacity, kept: !!capacity },
    ...catalogResources(catalog).map((resource) => resourceColumn(catalog, resource)),
    { header: 'availability', cell: ({ own, part }) => (part ?? own)?.availability, kept: true },
    { header: titled('MTBF', time), cell: ({ own }) => own?.mtbf, kept: !!time && !hasTimes },
    { header: titled('MTTR', time), cell: ({ own }) => own?.mttr },
    { header: titled('failure rate', time && `per ${time}`), cell: ({ own }) => own?.failureRate },
    { header: titled('Weibull scale', time), cell: ({ own }) => own?.weibull?.scale },
    { header: 'Weibull shape', cell: ({ own }) => own?.weibull?.shape },
    { header: 'states', cell: ({ own }) => formatStates(own?.states) },
    { header: 'max units', cell: ({ own }) => own?.maxUnits },
    { header: 'installed units', cell: ({ own }) => own?.installed },
    {
      header: 'discounts',
      cell: ({ category, isFirst }) => (isFirst ? formatDiscounts(category.discounts) : ''),
    },
    { header: 'notes', cell: ({ own }) => own?.notes },
  ];
}

/** The header and rows of an export. Columns that nothing uses are left out. */
export function catalogRows(catalog: CatalogContent): OutputRows {
  const entries = catalog.categories.flatMap(entriesOf);
  const columns = columnsOf(catalog, entries).filter(
    ({ kept, cell }) => kept || entries.some((entry) => (cell(entry) ?? '') !== ''),
  );
  return [
    columns.map(({ header }) => header),
    ...entries.map((entry) => columns.map(({ cell }) => cell(entry))),
  ];
}

/** A file from which `readCatalog` gives the same catalog. */
export function writeCatalog(catalog: CatalogContent, format: TableFormat): Promise<Uint8Array> {
  return writeTable({ name: 'Catalog', rows: catalogRows(catalog) }, format);
}
