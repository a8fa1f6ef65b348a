import { lowestHeight } from '../rows.js';
import type { Branch, Quest } from './branch.js';
import { generateColumns, type Round } from './columns.js';

/** A branch's Lagrangian relaxation, valid for solutions up to `height`. */
export interface Relaxation extends Round {
  height: number;
  /** No solution in the branch is lower. */
  bound: number;
}

/** Null when it proves that the branch has no solution up to `height`. */
export function relax(
  quest: Quest,
  branch: Branch,
  height: number,
  onBound?: (bound: number) => void,
): Relaxation | null {
  let best: Relaxation | null = null;
  const keepBest = (round: Round): void => {
    const bound = lowestHeight(round.slackAt, height);
    if (!best || bound >= best.bound) best = { ...round, height, bound };
    onBound?.(best.bound);
  };
  const isOpen = generateColumns(
    quest,
    branch,
    height,
    (source, prices) => source.cheapest(prices),
    keepBest,
  );
  return isOpen ? best : null;
}
