import { lowestHeight } from '../rows.js';
import { sum } from '../selection/table.js';
import type { Quest } from './branch.js';
import type { Round } from './columns.js';
import { roughFloor } from './rough-floor.js';

/** Into how many parts the peak demand is cut, in turn. */
const GRIDS = [2, 5, 10, 20, 40];
/** Far more than the rounding in a sum of floors. */
const MARGIN = 1 - 1e-9;

/** Bounds the whole problem at the prices of `round`, which was made for solutions up to `height`. */
export function raiseRoughBound(quest: Quest, round: Round, height: number, work: number): void {
  const { model, twins, context, incumbent } = quest;
  const floors = twins.map(() => 0);
  const sketched = sum(round.floors);
  const raise = (): void => {
    const shortfall = sketched - sum(floors) * MARGIN;
    incumbent.raiseBound(lowestHeight((level) => round.slackAt(level) + shortfall, height));
  };
  context.stopper.attempt(work, () => {
    for (const parts of GRIDS) {
      try {
        model.subsystems.forEach((subsystem, s) => {
          floors[s] =
            twins[s] < s
              ? floors[twins[s]]
              : Math.max(floors[s], roughFloor(model, subsystem, round.prices, parts, context));
        });
      } finally {
        // A grid that is cut short still counts for the subsystems that it reached.
        raise();
      }
    }
  });
}
