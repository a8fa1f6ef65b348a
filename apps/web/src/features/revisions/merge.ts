import { isFields, sameJson, valueAt, type Fields } from '@/lib/json';

/** A value that both sides changed, each in its own way. */
export interface Conflict {
  /** The names of the entries on the way to it, then the field names. */
  place: string[];
  field: string[];
  mine: unknown;
  theirs: unknown;
}

export interface Merged<Value> {
  value: Value;
  conflicts: Conflict[];
}

/** A subsystem's catalog, revision and category only mean something together. */
const PIN = 'catalog';

/** The entries of a list by what identifies them, or undefined if nothing does: then the list is one value. */
export function byIdentity(list: unknown): Map<string, Fields> | undefined {
  if (!Array.isArray(list)) return undefined;
  const entries = new Map<string, Fields>();
  const repeats = new Map<string, number>();
  for (const entry of list) {
    if (!isFields(entry)) return undefined;
    const name = entry.name ?? (entry.year === undefined ? undefined : `Year ${entry.year}`);
    if (name === undefined) return undefined;
    // An unfinished draft may use a name twice, and both entries must survive.
    const repeat = repeats.get(String(name)) ?? 0;
    repeats.set(String(name), repeat + 1);
    entries.set(repeat ? `${name} (${repeat + 1})` : String(name), entry);
  }
  return entries;
}

/** Their order, unless only I changed it; entries that only the other side has follow their neighbour there. */
function mergedOrder(base: string[], mine: string[], theirs: string[]): string[] {
  const [inBase, inMine] = [new Set(base), new Set(mine)];
  const iReordered = !sameJson(
    mine.filter((key) => inBase.has(key)),
    base.filter((key) => inMine.has(key)),
  );
  const [leading, other] = iReordered ? [mine, theirs] : [theirs, mine];
  const inLeading = new Set(leading);
  const followers = new Map<string | undefined, string[]>();
  let neighbour: string | undefined;
  for (const key of other) {
    if (inLeading.has(key)) neighbour = key;
    else if (followers.has(neighbour)) followers.get(neighbour)?.push(key);
    else followers.set(neighbour, [key]);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...leading.flatMap((key) => [key, ...(followers.get(key) ?? [])]),
  ];
}

/** Joins two sets of edits of one base, field by field. Where both changed the same value, `prefer` decides. */
export function mergeEdits<Value>(
  base: Value,
  mine: Value,
  theirs: Value,
  prefer: 'mine' | 'theirs',
): Merged<Value> {
  const conflicts: Conflict[] = [];

  function merge(old: unknown, my: unknown, their: unknown, place: string[], field: string[]): unknown {
    if (sameJson(my, old) || sameJson(my, their)) return their;
    if (sameJson(their, old)) return my;
    // A group of fields that one side emptied is no removed entry: its fields merge one by one.
    const groups = field.length > 0 ? [my ?? {}, their ?? {}] : [my, their];
    if (field.at(-1) !== PIN && isFields(groups[0]) && isFields(groups[1])) {
      const keys = new Set([...Object.keys(groups[1]), ...Object.keys(groups[0])]);
      const fields = [...keys].map((key) => {
        const [a, b, c] = [old, my, their].map((side) => valueAt(side, [key]));
        return [key, merge(a, b, c, place, [...field, key])];
      });
      const kept = fields.filter(([, value]) => value !== undefined);
      return kept.length > 0 ? Object.fromEntries(kept) : undefined;
    }
    const [a, b, c] = [old ?? [], my, their].map(byIdentity);
    if (a && b && c) {
      return mergedOrder([...a.keys()], [...b.keys()], [...c.keys()])
        .map((key) => merge(a.get(key), b.get(key), c.get(key), [...place, key], []))
        .filter((entry) => entry !== undefined);
    }
    conflicts.push({ place, field, mine: my, theirs: their });
    return prefer === 'mine' ? my : their;
  }

  return { value: merge(base, mine, theirs, [], []) as Value, conflicts };
}
