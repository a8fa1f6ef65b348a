import type { Subsystem } from '../../model/catalog-model.js';
import type { Unit } from '../../model/unit.js';

/** Shorter lists are searched whole, as in the papers. */
const LONG_LIST = 20;

const isNoWorse = (a: Unit, b: Unit): boolean =>
  a.down <= b.down && a.capacity >= b.capacity && a.uses.every((amount, r) => amount <= b.uses[r]);

/** The versions that can be bought. Of a long list, only those that no other can always stand in for. */
export function versionsToSearch(subsystem: Subsystem): number[] {
  const { versions, mixing, minBought, maxBought, commonCause, discounts } = subsystem;
  const sold = [...versions.keys()].filter(
    (v) => versions[v].maxUnits >= (mixing ? 1 : Math.max(1, minBought)),
  );
  // A worse version earns its place against a common cause, or where buying more of one costs more each.
  const risesWithCount = discounts.some(({ factor }, i) => factor > (discounts[i - 1]?.factor ?? 1));
  if (sold.length <= LONG_LIST || commonCause > 0 || risesWithCount) return sold;
  const standIns = sold.filter((v) => !versions[v].states && versions[v].maxUnits >= maxBought);
  const replaces = (v: number, other: number) =>
    isNoWorse(versions[v], versions[other]) && (v < other || !isNoWorse(versions[other], versions[v]));
  return sold.filter((other) => versions[other].states || !standIns.some((v) => replaces(v, other)));
}
