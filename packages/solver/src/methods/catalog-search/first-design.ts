import { Random } from '../../search/random.js';
import type { Choice } from './choices.js';
import { STRICT_PENALTY } from './exchanges.js';
import { fitnessOf, swapped, type Judge } from './judge.js';

const TRIES_PER_SUBSYSTEM = 6;
const MOST_SWEEPS = 40;
const PATIENCE = 4;

/**
 * Walks from a random design to a first valid one, so that a run which is stopped early has an answer.
 * The method does not breed from that design, and its random numbers are its own.
 */
export function findFirstDesign(judge: Judge, seed: number): void {
  const { choices, search } = judge;
  const random = new Random(seed);
  const near = ({ subsystem, genes }: Choice): Choice => {
    const coding = choices.codings[subsystem];
    if (genes.length === 0 || random.chance(0.3)) return choices.of(subsystem, coding.draw(random));
    const at = random.integer(0, genes.length - 1);
    const moved = genes[at] + (genes[at] > coding.lower[at] && random.chance(0.5) ? -1 : 1);
    const next = genes.with(at, Math.min(moved, coding.upper[at]));
    coding.legalise(next, random);
    return choices.of(subsystem, next);
  };

  let design = judge.assess(choices.draw(random));
  for (let sweep = 0, idle = 0; sweep < MOST_SWEEPS && idle < PATIENCE; sweep++) {
    const { violation } = design;
    for (let s = 0; s < design.choices.length; s++) {
      for (let tried = 0; tried < TRIES_PER_SUBSYSTEM; tried++) {
        if (search.best) return;
        const choice = near(design.choices[s]);
        if (judge.trial(choice, null, STRICT_PENALTY) < fitnessOf(design, STRICT_PENALTY)) {
          design = judge.assess(swapped(design.choices, choice, null));
        }
      }
    }
    idle = design.violation < violation ? 0 : idle + 1;
  }
}
