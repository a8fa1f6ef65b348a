import { FAILURE_FIELDS, type CatalogContent, type Category, type Component } from './content.js';

function mergeByName<Item extends { name: string }>(
  base: Item[],
  incoming: Item[],
  merge: (old: Item, now: Item) => Item,
): Item[] {
  const merged = new Map(base.map((item) => [item.name, item]));
  for (const item of incoming) {
    const old = merged.get(item.name);
    merged.set(item.name, old ? merge(old, item) : item);
  }
  return [...merged.values()];
}

/** `base` with each field that `incoming` states. */
function overlay<T extends object>(base: T, incoming: Partial<T> | undefined): T {
  const stated = Object.entries(incoming ?? {}).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(stated) };
}

function mergeComponent(old: Component, now: Component): Component {
  const merged = overlay(old, now);
  if (old.uses && now.uses) merged.uses = { ...old.uses, ...now.uses };
  if (FAILURE_FIELDS.some((field) => now[field] !== undefined)) {
    for (const field of FAILURE_FIELDS) if (now[field] === undefined) delete merged[field];
  }
  // A part's amounts add to its assembly's, so the old amounts would count a second time.
  if (now.parts && !old.parts && merged.uses) {
    const inParts = new Set(now.parts.flatMap(({ uses }) => Object.keys(uses ?? {})));
    const kept = Object.entries(old.uses ?? {}).filter(([resource]) => !inParts.has(resource));
    merged.uses = { ...Object.fromEntries(kept), ...now.uses };
  }
  return merged;
}

function mergeCategory(old: Category, now: Category): Category {
  return { ...overlay(old, now), components: mergeByName(old.components, now.components, mergeComponent) };
}

/**
 * Adds what is new in `incoming` and updates what it restates; nothing is removed, so a price list with
 * names and costs alone keeps everything else. A new way of stating failure replaces the old one whole.
 */
export function mergeCatalogs(base: CatalogContent, incoming: CatalogContent): CatalogContent {
  const merged = overlay(base, incoming);
  if (base.units && incoming.units) {
    merged.units = overlay(base.units, incoming.units);
    if (base.units.resources)
      merged.units.resources = overlay(base.units.resources, incoming.units.resources);
  }
  merged.categories = mergeByName(base.categories, incoming.categories, mergeCategory);
  return merged;
}
