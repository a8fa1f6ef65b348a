import { formatAmount, formatAvailability, type AvailabilityContext, type Problem } from '@redoubt/solver';
import { describeGoal, describeObjective, measureOf, unitOf, withUnit } from '@/features/problems/vocabulary';
import { capitalise } from '@/lib/words';

export const NOTHING = '–';

/** "Run 12", or "Run 12 · Without the spare". */
export function runTitle({ number, label }: { number: number; label: string }): string {
  return label ? `Run ${number} · ${label}` : `Run ${number}`;
}

/** "tabu, seed 3". */
export function methodInWords(run: { kind: string; method: string; seed?: number | null }): string {
  if (run.kind === 'MANUAL') return 'hand-made';
  if (run.kind === 'FRONT') return 'front';
  return run.seed == null ? run.method : `${run.method}, seed ${run.seed}`;
}

/** What a run was asked. A front has objectives of its own, within the problem's target and limits. */
export function describeQuestion(problem: Problem, frontObjectives: readonly string[]): string {
  const goal = describeGoal(problem);
  if (frontObjectives.length === 0) return goal;
  const names = frontObjectives.map((name) => (name === 'availability' ? measureOf(problem) : name));
  return `The trade-off of ${new Intl.ListFormat('en-GB').format(names)}${goal.slice(describeObjective(problem).length)}`;
}

/** The heading for the objective, `availability` or a resource of a problem, with its unit. */
export function quantityTitle(problem: Problem, quantity: string): string {
  if (quantity === 'availability') return capitalise(measureOf(problem));
  const isPresentValue = problem.kind === 'expansion' && quantity === 'cost';
  return withUnit(isPresentValue ? 'Present cost' : objectiveTitle(quantity), unitOf(problem, quantity));
}

/** "Population size" for `populationSize`. */
export const parameterTitle = (name: string): string =>
  capitalise(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));

export function objectiveTitle(objective: string): string {
  return objective === 'weighted' ? 'Weighted sum' : capitalise(objective);
}

export function formatObjective(
  objective: string,
  value: number | null | undefined,
  context?: AvailabilityContext,
): string {
  if (value == null) return NOTHING;
  return objective === 'availability' ? formatAvailability(value, context) : formatAmount(value);
}

interface Chances {
  availability?: number | null;
  unavailability?: number | null;
}

export function formatChances(chances: Chances | null | undefined, target?: number | null): string {
  return formatObjective('availability', chances?.availability, {
    unavailability: chances?.unavailability,
    target,
  });
}

/** Three digits, and never rounded to all or nothing. */
export function formatPercent(share: number | null | undefined): string {
  if (share == null) return NOTHING;
  if (share > 0.999 && share < 1) return '> 99.9%';
  if (share > 0 && share < 1e-6) return '< 0.0001%';
  return `${(+(100 * share).toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 8 })}%`;
}

export function formatSigned(change: number, format: (size: number) => string = formatAmount): string {
  return change === 0 ? '0' : `${change < 0 ? '−' : '+'}${format(Math.abs(change))}`;
}

/** The size of a change in availability, to the six decimals of the figures themselves where those show it. */
export function formatChanceChange(size: number): string {
  return size >= 1e-5 ? size.toFixed(6) : formatAmount(size);
}

/** `value` less `base`, without the noise that binary fractions leave. */
export function changeOf(value: number, base: number): number {
  const change = value - base;
  return Math.abs(change) <= 1e-12 * Math.abs(base) ? 0 : +change.toPrecision(10);
}

export function formatDuration(ms: number | null | undefined): string {
  if (ms == null) return NOTHING;
  if (ms < 10) return `${+ms.toPrecision(2)} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${+(ms / 1000).toPrecision(3)} s`;
  return ms < 7_200_000 ? `${+(ms / 60_000).toPrecision(3)} min` : `${+(ms / 3_600_000).toPrecision(3)} h`;
}
