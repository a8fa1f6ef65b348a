import {
  type CatalogSubsystem,
  type Design,
  discountFactor,
  formatAvailability,
  type Problem,
  type Purchase,
  resourcesOf,
  usesOf,
} from '@redoubt/solver';

export interface SubsystemDesign {
  subsystem: string;
  units: number;
  purchases: { version: string; units: number; totals: [resource: string, amount: number][] }[];
  availability?: number;
  failureRate?: number;
  repairRate?: number;
}

/** A design, or one period's purchases, with the names and prices that its problem gives them. */
export function subsystemDesigns(problem: Problem, design: Design): SubsystemDesign[] {
  const resources = resourcesOf(problem);
  return problem.subsystems.map((subsystem, place) => {
    if (!('versions' in subsystem)) {
      return { subsystem: subsystem.name, purchases: [], ...(design[place] as { units: number }) };
    }
    const purchases = purchasesOf(subsystem, design[place] as Purchase, resources);
    return {
      subsystem: subsystem.name,
      purchases,
      units: purchases.reduce((sum, { units }) => sum + units, 0),
    };
  });
}

function purchasesOf(
  { versions, discounts }: CatalogSubsystem,
  bought: Purchase,
  resources: string[],
): SubsystemDesign['purchases'] {
  return versions
    .filter(({ name }) => Object.hasOwn(bought, name) && bought[name] > 0)
    .map((version) => {
      const units = bought[version.name];
      const totals = usesOf(version, resources).map((each, place): [string, number] => {
        const resource = resources[place];
        const factor = resource === 'cost' ? discountFactor(discounts ?? [], units) : 1;
        return [resource, Number((each * units * factor).toPrecision(15))];
      });
      return { version: version.name, units, totals };
    });
}

/** "2 × A, 1 × B" */
export function designInWords({
  purchases,
  units,
  availability,
  failureRate,
  repairRate,
}: SubsystemDesign): string {
  if (availability !== undefined) return `${units} × reliability ${formatAvailability(availability)}`;
  if (failureRate !== undefined && repairRate !== undefined) {
    return `${units} × failure rate ${failureRate.toPrecision(4)}, repair rate ${repairRate.toPrecision(4)}`;
  }
  const sorted = purchases.toSorted((a, b) => a.version.localeCompare(b.version, 'en', { numeric: true }));
  return sorted.map((purchase) => `${purchase.units} × ${purchase.version}`).join(', ') || 'none';
}
