import { SIZE_LIMITS, type Discount, type RedundancyProblem, type Version } from '@redoubt/solver';
import type { CatalogContent, Category, Component } from './content.js';

/** A catalog says nothing of how many units a subsystem may hold; the published systems allow ten. */
export const DEFAULT_MAX_UNITS = 10;

/** The component as a problem document states it. */
export function toVersion(component: Component): Version {
  const version = { ...component };
  for (const field of ['supplier', 'partNumber', 'notes'] as const) delete version[field];
  return version;
}

/** What a subsystem of any kind takes from its category. Spread it beside the subsystem's own rules. */
export function candidatesOf({ discounts, components }: Category): {
  discounts?: Discount[];
  versions: Version[];
} {
  return { ...(discounts && { discounts }), versions: components.map(toVersion) };
}

/** One subsystem of a `redundancy` problem for each category that has components. */
export function toSubsystems(
  catalog: CatalogContent,
  { maxUnits }: { maxUnits?: number } = {},
): RedundancyProblem['subsystems'] {
  return catalog.categories
    .filter(({ components }) => components.length > 0)
    .map((category) => {
      const installed = category.components.reduce((sum, component) => sum + (component.installed ?? 0), 0);
      const room = Math.min(SIZE_LIMITS.units, installed + DEFAULT_MAX_UNITS);
      return { name: category.name, maxUnits: maxUnits ?? room, ...candidatesOf(category) };
    });
}

/** A catalog of the versions that a problem lists, one category for each subsystem. */
export function fromSubsystems(
  subsystems: readonly { name: string; discounts?: Discount[]; versions: Version[] }[],
): CatalogContent {
  return {
    categories: subsystems.map(({ name, discounts, versions }) => ({
      name,
      ...(discounts?.length ? { discounts } : {}),
      components: versions,
    })),
  };
}
