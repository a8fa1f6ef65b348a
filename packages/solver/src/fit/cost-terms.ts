import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import type { CostData } from './cost-data.js';

/** One of the two terms of a subsystem's cost: units × size × (rate / typical rate)^(sign × exponent). */
interface Term {
  sign: number;
  logTypicalRate: number;
  units: number[];
  /** ln(rate / typical rate), for each configuration. */
  offsets: number[];
}

export const EXPONENT_RANGE = { min: 1e-3, max: 20 };
const SIZE_RANGE = { min: 1e-15, max: 1e3 };
const MOST_STEPS = 200;

/**
 * The cost model in the form that is fitted: for each term, the logarithms of its size and of its exponent.
 * That keeps the signs of a, b, p and q right, and makes all unknowns of one scale.
 */
export class CostTerms {
  readonly terms: Term[];
  readonly meanCost: number;
  private readonly costs: number[];

  constructor({ subsystems, configurations }: Required<CostData>) {
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
    this.meanCost = mean(configurations.map(({ cost }) => cost));
    this.costs = configurations.map(({ cost }) => cost / this.meanCost);
    this.terms = subsystems.flatMap((_, s) =>
      (['failureRate', 'repairRate'] as const).map((rate) => {
        const logs = configurations.map(({ design }) => Math.log(design[s][rate]));
        const logTypicalRate = mean(logs);
        return {
          sign: rate === 'failureRate' ? -1 : 1,
          logTypicalRate,
          units: configurations.map(({ design }) => design[s].units),
          offsets: logs.map((log) => log - logTypicalRate),
        };
      }),
    );
  }

  /** Unknowns under which each term makes up an equal share of the cost. */
  guess(exponentOf: (term: number) => number): number[] {
    return this.terms.flatMap(({ units }, t) => {
      const meanUnits = units.reduce((sum, count) => sum + count, 0) / units.length;
      return [-Math.log(meanUnits * this.terms.length), Math.log(exponentOf(t))];
    });
  }

  /** The derivatives of one configuration's cost. Those by the sizes are the terms themselves. */
  gradient(unknowns: number[], row: number): number[] {
    const gradient: number[] = [];
    this.terms.forEach(({ sign, units, offsets }, t) => {
      const power = sign * Math.exp(unknowns[2 * t + 1]) * offsets[row];
      const value = units[row] * Math.exp(Math.min(unknowns[2 * t] + power, 100));
      gradient.push(value, value * power);
    });
    return gradient;
  }

  /** In units of the mean cost. */
  cost(unknowns: number[], row: number): number {
    return this.gradient(unknowns, row).reduce((sum, value, i) => (i % 2 === 0 ? sum + value : sum), 0);
  }

  /** The nearest least-squares minimum. `spend` is told of each step, and ends the descent by returning false. */
  descend(start: number[], spend: () => boolean): { unknowns: number[]; error: number; settled: boolean } {
    const data = { x: this.costs.map((_, row) => row), y: this.costs };
    const bounds = (end: 'min' | 'max') =>
      this.terms.flatMap(() => [SIZE_RANGE[end], EXPONENT_RANGE[end]].map(Math.log));
    let [unknowns, damping] = [start, 1e-2];
    let error = this.costs.reduce((sum, cost, row) => sum + (cost - this.cost(start, row)) ** 2, 0);
    // The library carries on from a step that made things worse, so it is asked for one step at a time.
    for (let step = 0; step < MOST_STEPS && spend(); step++) {
      const next = levenbergMarquardt(data, (values) => (row) => this.cost(values, row), {
        initialValues: unknowns,
        jacobianFunction: (values) => (row) => this.gradient(values, row),
        minValues: bounds('min'),
        maxValues: bounds('max'),
        damping,
        maxIterations: 1,
        errorTolerance: 0,
      });
      const gain = 1 - next.parameterError / error;
      const improved = gain > 1e-14;
      if (improved) [unknowns, error] = [next.parameterValues, next.parameterError];
      if (error < 1e-26 || damping > 1e6 || (improved && gain < 1e-9 && damping < 1e-4)) {
        return { unknowns, error, settled: true };
      }
      damping = improved ? Math.max(damping / 5, 1e-13) : damping * 4;
    }
    return { unknowns, error, settled: false };
  }
}
