export type Path = readonly (string | number)[];
export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Own fields only: a resource may be called `constructor`. */
export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (value as Fields)[key]
        : undefined,
    root,
  );
}

/** Groups that mean nothing once their last field is gone. */
const OPTIONAL_GROUPS = new Set<unknown>([
  'uses',
  'limits',
  'weights',
  'labels',
  'units',
  'resources',
  'availability',
]);

/** A copy with one value replaced, sharing all the rest. `undefined` removes the field, or the list's entry. */
export function withValueAt<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const child = withValueAt(valueAt(root, [key]), rest, value);
  if (Array.isArray(root) && typeof key === 'number') {
    return (child === undefined ? root.toSpliced(key, 1) : root.toSpliced(key, 1, child)) as Root;
  }
  if (child === undefined && !isFields(root)) return root;
  const copy: Fields = { ...(isFields(root) && root), [key]: child };
  const emptied = isFields(child) && Object.keys(child).length === 0 && OPTIONAL_GROUPS.has(key);
  if (child === undefined || emptied) delete copy[key];
  return copy as Root;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, at) => path[at] === key);
}

/** Equal as JSON, whatever the order of the fields. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => sameJson(item, b[at]));
  if (!isFields(a) || !isFields(b)) return false;
  return [...Object.keys(a), ...Object.keys(b)].every((key) =>
    sameJson(valueAt(a, [key]), valueAt(b, [key])),
  );
}
