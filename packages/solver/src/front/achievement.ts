import type { Candidate, FrontPoint } from '../result/types.js';

/** Adds Zhao's achievement factors, and marks the point whose lowest factor is highest; then their sum decides. */
export function withAchievement(candidates: Candidate[], objectives: string[]): FrontPoint[] {
  const factors = objectives.map((name) => {
    const values = candidates.map((each) =>
      name === 'availability' ? each.unavailability : each.totals[name],
    );
    const best = values.reduce((a, b) => Math.min(a, b), Infinity);
    const worst = values.reduce((a, b) => Math.max(a, b), 0);
    return values.map((value) => (worst > best ? 100 * ((worst - value) / (worst - best)) : 100));
  });
  const merits = candidates.map((_, at) => {
    const own = factors.map((list) => list[at]);
    return { lowest: Math.min(...own), total: own.reduce((a, b) => a + b) };
  });
  const compromise = merits.reduce(
    (best, merit, at) =>
      (merit.lowest - merits[best].lowest || merit.total - merits[best].total) > 0 ? at : best,
    0,
  );
  return candidates.map((candidate, at) => ({
    ...candidate,
    achievement: Object.fromEntries(objectives.map((name, axis) => [name, factors[axis][at]])),
    bestCompromise: at === compromise,
  }));
}
