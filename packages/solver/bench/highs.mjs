import loadHighs from 'highs';
import { evaluate } from '../dist/index.js';
import { programFor } from './highs-model.mjs';

const highs = await loadHighs();
const MOST_SECONDS = 60;

/**
 * Solves a case with HiGHS. Only the time inside HiGHS counts, not the listing of options; and where designs
 * had to be cut off, only the last solve, as if the cuts had been known from the start.
 */
export function solveWithHighs({ problem, system }) {
  const program = programFor({ problem, system });
  const cuts = [];
  const startedAt = performance.now();
  for (;;) {
    const text = program.text(cuts);
    const start = performance.now();
    const solution = highs.solve(text, { mip_rel_gap: 1e-9, mip_abs_gap: 0, time_limit: MOST_SECONDS });
    const ms = performance.now() - start;
    const figures = { ms, binaries: program.binaries, solves: cuts.length + 1 };
    if (solution.Status !== 'Optimal') return { ...figures, objective: null };
    const choice = program.choiceOf(solution.Columns);
    const { feasible, objective } = evaluate(problem, { design: program.designOf(choice) });
    if (feasible) return { ...figures, objective };
    if (performance.now() - startedAt > 1000 * MOST_SECONDS) return { ...figures, objective: null };
    cuts.push(choice);
  }
}
