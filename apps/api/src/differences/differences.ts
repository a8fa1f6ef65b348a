import { isDeepStrictEqual } from 'node:util';

/** A place at which documents disagree, with each one's value there. `undefined` is a value that is not there. */
export interface Difference {
  /** List entries go by name where they have one, and else by their place, from 1. */
  path: string[];
  label: string;
  values: unknown[];
}

/** They describe a problem to people, and change no answer. */
export const DESCRIPTIVE_FIELDS = ['name', 'description', 'source', 'labels'];

/** A longer list without names, such as a year of hourly demand, is compared as a whole. */
const LONGEST_LIST_BY_ROW = 50;

const ENTRY_WORDS = new Map([
  ['subsystems', ''],
  ['versions', 'version '],
  ['parts', 'part '],
  ['states', 'state '],
  ['discounts', 'discount '],
  ['periods', 'period '],
  ['demand', 'demand row '],
]);

/** Maps that read better key by key, also where a document has none. */
const OPTIONAL_MAPS = ['limits', 'weights', 'labels', 'uses'];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const nameOf = (entry: unknown): string | null =>
  isObject(entry) && 'name' in entry && typeof entry.name === 'string' ? entry.name : null;

/** Every place at which two or more problem documents disagree. */
export function differences(documents: unknown[]): Difference[] {
  return [...walk(documents, [], [], [...documents.keys()])];
}

/** `among` leaves out the documents that lack something further up, which has been said there once. */
function* walk(values: unknown[], path: string[], words: string[], among: number[]): Generator<Difference> {
  if (among.every((at) => isDeepStrictEqual(values[at], values[among[0]]))) return;
  const here = { path, label: words.join(', '), values };
  const present = values.filter((value) => value !== undefined);
  const isList = Array.isArray(present[0]);
  if (!present.every((value) => canOpen(value) && Array.isArray(value) === isList)) return yield here;

  const lacking = present.length < among.length && !OPTIONAL_MAPS.includes(path.at(-1) ?? '');
  if (lacking) yield here;
  const holders = lacking ? among.filter((at) => values[at] !== undefined) : among;
  const children = values.map(childrenOf);
  for (const key of new Set(children.flatMap((each) => [...each.keys()]))) {
    const inner = children.map((each) => each.get(key));
    yield* walk(inner, [...path, key], wordsFor(key, isList, words), holders);
  }
  if (isList) yield* reordering(children, here);
}

function canOpen(value: unknown): boolean {
  if (!Array.isArray(value)) return isObject(value);
  return value.length <= LONGEST_LIST_BY_ROW || nameOf(value[0]) !== null;
}

function childrenOf(value: unknown): Map<string, unknown> {
  if (Array.isArray(value))
    return new Map(value.map((entry, at) => [nameOf(entry) ?? String(at + 1), entry]));
  return new Map(Object.entries(value ?? {}));
}

/** "subsystems", "Pumps", "versions", "A", "uses", "cost" reads "Pumps, version A, cost". */
function wordsFor(key: string, isEntry: boolean, words: string[]): string[] {
  const last = words.at(-1) ?? '';
  if (isEntry) return [...words.slice(0, -1), `${ENTRY_WORDS.get(last) ?? `${last} `}${key}`];
  if (last === 'uses') return [...words.slice(0, -1), key];
  if (OPTIONAL_MAPS.includes(last)) return [...words.slice(0, -1), `${key} ${last.slice(0, -1)}`];
  return [...words, keyInWords(key)];
}

/** "max units" for `maxUnits`. */
export function keyInWords(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function* reordering(lists: Map<string, unknown>[], { path, label }: Difference): Generator<Difference> {
  const orders = lists.map((list) =>
    [...list.keys()].filter((key) => lists.every((other) => other.has(key))),
  );
  if (orders.some((order) => !isDeepStrictEqual(order, orders[0]))) {
    yield { path, label: `${label} (order)`, values: orders.map((order) => order.join(', ')) };
  }
}

/** A value in a few words, for a table's cell. */
export function inWords(value: unknown): string | null {
  if (value === undefined || value === null) return null;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value))
    return `${value.length.toLocaleString('en-US')} ${value.length === 1 ? 'row' : 'rows'}`;
  if (!isObject(value)) return String(value);
  const fields = Object.entries(value).filter(([key]) => key !== 'name');
  return fields.map(([key, inner]) => fieldInWords(key, inner)).join(', ');
}

function fieldInWords(key: string, value: unknown): string {
  if (key === 'versions' && Array.isArray(value))
    return `${value.length} ${value.length === 1 ? 'version' : 'versions'}`;
  // The keys of `uses` are people's own names for their resources.
  if (key === 'uses' && isObject(value))
    return Object.entries(value)
      .map((use) => use.join(' '))
      .join(', ');
  return `${keyInWords(key)} ${inWords(value)}`;
}
