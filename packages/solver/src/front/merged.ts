import { assessSchedule } from '../evaluation/schedule.js';
import { scheduleOf, type Plant } from '../methods/exact/catalog/branch.js';
import { undominated } from '../methods/exact/catalog/dominance.js';
import { LevelShape } from '../methods/exact/catalog/load.js';
import { checkMemory, type Option } from '../methods/exact/catalog/option.js';
import { FLAWLESS, joinInSeries, LOSS } from '../methods/exact/catalog/profile.js';
import { lossOfDown, ROUNDING } from '../methods/exact/criteria.js';
import type { Found } from '../search/search.js';

/** Options for the first few subsystems, as one. */
interface Chain extends Option {
  last: Option | null;
  before: Chain | null;
}

function optionsIn(chain: Chain): Option[] {
  const options: Option[] = [];
  for (let link: Chain | null = chain; link?.last; link = link.before) options.push(link.last);
  return options.reverse();
}

/**
 * With one demand level: designs that include every undominated outcome, found by adding one subsystem at a
 * time to the undominated chains so far. Quick where totals repeat, as whole numbers do.
 */
export function mergedFront({ model, context, sources, root }: Plant): Found[] {
  const { relevant, stopper } = context;
  const { limits } = model.goal;
  const shapes = [
    new LevelShape(root.loads[0], lossOfDown(model.periods[0].allowedUnavailability) * (1 + ROUNDING)),
  ];
  const free = { resources: root.used, strains: [0], shapes };
  const lists = sources.map((source) =>
    undominated(source.list(free, 0, 0, Infinity) ?? [], shapes, context),
  );
  const leastOf = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const least = lists.map((list) => relevant.map((r) => leastOf(list.map((option) => option.uses[r]))));

  let chains: Chain[] = [{ uses: root.used, profiles: [FLAWLESS], owned: [], last: null, before: null }];
  lists.forEach((list, s) => {
    const room = relevant.map((r, i) =>
      least.slice(s + 1).reduce((left, each) => left - each[i], limits[r] * (1 + ROUNDING)),
    );
    const byTotals = new Map<number, Chain>();
    const others: Chain[] = [];
    for (const before of chains) {
      stopper.countEvaluation(list.length * 4);
      checkMemory(60 * (byTotals.size + others.length));
      for (const last of list) {
        const loss = before.profiles[0][LOSS] + last.profiles[0][LOSS];
        let fits = loss <= shapes[0].maxLoss;
        let key = 0;
        for (let i = 0; i < relevant.length && fits; i++) {
          const total = before.uses[relevant[i]] + last.uses[relevant[i]];
          fits = total <= room[i];
          key = (Math.imul(key, 0x9e3779b1) + Math.round(total * 1e6)) | 0;
        }
        if (!fits) continue;
        const rival = byTotals.get(key);
        const isSame =
          rival &&
          relevant.every(
            (r) => Math.abs(before.uses[r] + last.uses[r] - rival.uses[r]) <= 1e-14 * rival.uses[r],
          );
        if (isSame && rival.profiles[0][LOSS] <= loss) continue;
        if (rival && !isSame) others.push(rival);
        stopper.spend(20);
        const uses = before.uses.map((amount, r) => amount + last.uses[r]);
        byTotals.set(key, {
          uses,
          profiles: [joinInSeries(before.profiles[0], last.profiles[0])],
          owned: [],
          last,
          before,
        });
      }
    }
    chains = undominated([...byTotals.values(), ...others], shapes, context);
  });
  return chains.flatMap((chain) => {
    const solution = scheduleOf(model, optionsIn(chain));
    const outcome = assessSchedule(model, solution, stopper.spend);
    checkMemory(chains.length * 20 * sources.length);
    return outcome.feasible ? [{ solution, outcome }] : [];
  });
}
