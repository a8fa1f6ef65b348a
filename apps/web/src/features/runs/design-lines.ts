import {
  chancesOf,
  discountFactor,
  resourcesOf,
  usesOf,
  type CatalogProblem,
  type Purchase,
  type Version,
} from '@redoubt/solver';

/** One version in one subsystem of a design. */
export interface DesignLine {
  version: Version;
  bought: number;
  /** Owned before this purchase. */
  installed: number;
  /** Null for a unit with derated states, which no single figure describes. */
  chances: { up: number; down: number } | null;
  /** The list price of one unit. */
  unitCost: number;
  discountFactor: number;
  /** What the bought units use together, by resource, after the discount. */
  totals: Map<string, number>;
}

const countIn = (purchase: Purchase | undefined, name: string): number =>
  purchase && Object.hasOwn(purchase, name) ? purchase[name] : 0;

/** The lines of each subsystem. For one period of a plan, `earlier` holds the purchases before it. */
export function designLines(
  problem: CatalogProblem,
  design: readonly Purchase[],
  earlier: readonly Purchase[][] = [],
): DesignLine[][] {
  const resources = resourcesOf(problem);
  return problem.subsystems.map((subsystem, index) =>
    subsystem.versions.flatMap((version) => {
      const bought = countIn(design[index], version.name);
      const installed = earlier.reduce(
        (sum, period) => sum + countIn(period[index], version.name),
        version.installed ?? 0,
      );
      if (bought + installed === 0) return [];
      const factor = discountFactor(subsystem.discounts ?? [], bought);
      const uses = usesOf(version, resources);
      return {
        version,
        bought,
        installed,
        chances: version.states ? null : chancesOf(version, problem.missionTime ?? 0),
        unitCost: uses[resources.indexOf('cost')] ?? 0,
        discountFactor: factor,
        totals: new Map(
          resources.map((name, r) => [name, bought * uses[r] * (name === 'cost' ? factor : 1)]),
        ),
      };
    }),
  );
}

/** Published catalogs number their versions, and a bare "4" beside a count would read as another count. */
export function versionLabel(name: string): string {
  return /^\d+$/.test(name) ? `Version ${name}` : name;
}
