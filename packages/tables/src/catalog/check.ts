import {
  checkVersion,
  describeIssues,
  InvalidInputError,
  reportInto,
  RESERVED_RESOURCE_NAMES,
  type Fault,
  type Path,
  type Report,
} from '@redoubt/solver';
import { cleanName, cleanText, quote } from '../cells/text.js';
import { CATALOG_LIMITS, catalogContentSchema, catalogResources, type CatalogContent } from './content.js';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const itemsOf = (value: unknown): Fields[] =>
  Array.isArray(value) ? value.map((item: unknown) => (isFields(item) ? item : {})) : [];

/** Deeper than any catalog; the schema refuses whatever lies below. */
const DEEPEST = 10;

/** Trims text and drops what is empty, so that equal catalogs are equal as data, however they were entered. */
function normalise(value: unknown, key = '', depth = 0): unknown {
  if (typeof value === 'string') return key === 'notes' ? cleanText(value) : cleanName(value);
  if (typeof value === 'number') return value + 0;
  if (depth > DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item) => normalise(item, '', depth + 1));
  if (!isFields(value)) return value;
  const isRecord = key === 'uses' || key === 'resources';
  const entries = Object.entries(value).flatMap(([field, given]): [string, unknown][] => {
    const tidy = normalise(given, isRecord ? '' : field, depth + 1);
    const isEmpty =
      tidy === undefined ||
      tidy === null ||
      (tidy === '' && (isRecord || field !== 'name')) ||
      (isFields(tidy) && Object.keys(tidy).length === 0) ||
      (field === 'discounts' && Array.isArray(tidy) && tidy.length === 0);
    // Two resources whose names differ only in spaces must not collapse into one.
    const name = isRecord && !Object.hasOwn(value, cleanName(field)) ? cleanName(field) : field;
    return isEmpty ? [] : [[name, tidy]];
  });
  return Object.fromEntries(entries);
}

function checkUnique(items: Fields[], path: Path, report: Report): void {
  const seen = new Set<unknown>();
  items.forEach(({ name }, index) => {
    if (typeof name === 'string' && name !== '' && seen.has(name)) {
      report([...path, index, 'name'], `the name ${quote(name)} is used twice`);
    }
    seen.add(name);
  });
}

function checkRules(catalog: Fields, report: Report): void {
  const categories = itemsOf(catalog.categories);
  checkUnique(categories, ['categories'], report);
  categories.forEach((category, c) => {
    const components = itemsOf(category.components);
    checkUnique(components, ['categories', c, 'components'], report);
    components.forEach((component, i) => checkVersion(component, ['categories', c, 'components', i], report));
    itemsOf(category.discounts).forEach(({ fromUnits }, i, steps) => {
      if (i === 0 || !(Number(fromUnits) <= Number(steps[i - 1].fromUnits))) return;
      const cause = `fromUnits ${fromUnits} must be above the ${steps[i - 1].fromUnits} before it`;
      report(['categories', c, 'discounts', i, 'fromUnits'], cause);
    });
  });
  const labels = isFields(catalog.units) && isFields(catalog.units.resources) ? catalog.units.resources : {};
  for (const resource of ['cost', ...RESERVED_RESOURCE_NAMES].filter((key) => Object.hasOwn(labels, key))) {
    const cause = resource === 'cost' ? 'takes its unit from currency' : 'cannot be the name of a resource';
    report(['units', 'resources', resource], `${quote(resource)} ${cause}`);
  }
}

const tooMany = (what: 'categories' | 'components' | 'resources', count: number): Fault[] => {
  const [shown, most] = [count, CATALOG_LIMITS[what]].map((number) => number.toLocaleString('en-US'));
  const message = `${shown} ${what} are more than the limit of ${most}`;
  return count > CATALOG_LIMITS[what] ? [{ path: ['categories'], message }] : [];
};

export type CatalogCheck = { ok: true; catalog: CatalogContent } | { ok: false; faults: Fault[] };

/** Finds every fault of a catalog, or returns it in its normal form, which is the one to store. */
export function checkCatalog(input: unknown): CatalogCheck {
  const categories = itemsOf(isFields(input) ? input.categories : undefined);
  const count = categories.reduce(
    (sum, c) => sum + (Array.isArray(c.components) ? c.components.length : 0),
    0,
  );
  const oversize = [...tooMany('categories', categories.length), ...tooMany('components', count)];
  if (oversize.length > 0) return { ok: false, faults: oversize };

  const draft = normalise(input);
  const { data, error } = catalogContentSchema.safeParse(draft);
  const faults = describeIssues(draft, error?.issues ?? []);
  if (isFields(draft)) checkRules(draft, reportInto(faults, draft));
  if (data) faults.push(...tooMany('resources', catalogResources(data).length));
  return data && faults.length === 0 ? { ok: true, catalog: data } : { ok: false, faults };
}

/** Like `checkCatalog`, but throws an `InvalidInputError`. */
export function parseCatalog(input: unknown): CatalogContent {
  const checked = checkCatalog(input);
  if (!checked.ok) throw new InvalidInputError(checked.faults);
  return checked.catalog;
}
