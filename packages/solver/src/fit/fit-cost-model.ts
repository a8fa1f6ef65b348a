import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { refuse } from '../problem/faults.js';
import { Random } from '../search/random.js';
import { parseCostData, type CostData } from './cost-data.js';
import { CostTerms, EXPONENT_RANGE } from './cost-terms.js';

export type Coefficient = 'a' | 'p' | 'b' | 'q';

export interface FittedSubsystem extends Record<Coefficient, number> {
  name: string;
  /** Null where there are no configurations to spare, or the coefficient has no effect on the fit. */
  standardErrors: Record<Coefficient, number | null>;
}

export interface CostFit {
  /** For the subsystems of a `rate-allocation` problem: cost = units × (a·λ^p + b·μ^q). */
  subsystems: FittedSubsystem[];
  /** `residual` is `cost` − `fitted`. */
  residuals: { name: string; cost: number; fitted: number; residual: number }[];
  rootMeanSquareError: number;
  /** Null if every configuration costs the same. */
  rSquared: number | null;
  /** Why the coefficients, or some of them, should not be trusted. */
  warnings: string[];
}

const MOST_STARTS = 8;
/** Multiplications in all: a few seconds at the size limits, and the same on every machine. */
const MOST_WORK = 1.5e9;
const TERM_NAMES = ['a and p', 'b and q'];

function decompose(model: CostTerms, unknowns: number[], rows: number) {
  const jacobian = new Matrix(Array.from({ length: rows }, (_, row) => model.gradient(unknowns, row)));
  const svd = new SingularValueDecomposition(jacobian, { computeLeftSingularVectors: false });
  return { strengths: svd.diagonal, directions: svd.rightSingularVectors.transpose().to2DArray() };
}

/** Refuses data in which some change of the coefficients leaves every cost as it is. */
function checkDetermined(model: CostTerms, { subsystems, configurations }: Required<CostData>): void {
  // Unrelated exponents, so that a loss of rank comes from the data and not from this choice.
  const general = model.guess(
    (t) => (0.5 + ((t * 0.618) % 1)) / Math.max(...model.terms[t].offsets.map(Math.abs), 0.1),
  );
  const { strengths, directions } = decompose(model, general, configurations.length);
  const blind = directions.filter((_, d) => !(strengths[d] > 1e-10 * strengths[0]));
  if (blind.length === 0) return;
  const involved = subsystems.filter((_, s) =>
    blind.some((way) => way.slice(4 * s, 4 * s + 4).some((x) => Math.abs(x) > 1e-3)),
  );
  const cause = `the configurations cannot determine the coefficients of ${involved.join(', ')}: the rates take too few values, or always change together`;
  refuse(['configurations'], cause);
}

function bestOfStarts(model: CostTerms, rows: number): ReturnType<CostTerms['descend']> {
  const random = new Random(1);
  const size = 2 * model.terms.length;
  let work = 0;
  const spend = () => (work += rows * size * (size + 150)) < MOST_WORK;
  let best = model.descend(
    model.guess(() => 0.5),
    spend,
  );
  for (let start = 1, repeats = 0; start < MOST_STARTS && repeats < 2 && best.error > 1e-26; start++) {
    const next = model.descend(
      model.guess(() => Math.exp(random.between(-2, 0.7))),
      spend,
    );
    if (Math.abs(next.error - best.error) < 1e-6 * best.error) repeats++;
    if (next.error < best.error) best = next;
  }
  return best;
}

/**
 * Fits a, b, p and q of each subsystem to past configurations by least squares (Elegbede and Adjallah).
 * Throws `InvalidInputError` for bad data, and for data that cannot determine them.
 */
export function fitCostModel(input: unknown): CostFit {
  const data = parseCostData(input);
  const { configurations } = data;
  const model = new CostTerms(data);
  checkDetermined(model, data);
  const { unknowns, error, settled } = bestOfStarts(model, configurations.length);

  const spare = configurations.length - unknowns.length;
  const { strengths, directions } = decompose(model, unknowns, configurations.length);
  /** The standard error of bySize × ln size + byExponent × ln exponent, of one term. */
  const errorOf = (t: number, bySize: number, byExponent: number): number => {
    const along = (way: number[], d: number) =>
      (bySize * way[2 * t] + byExponent * way[2 * t + 1]) / strengths[d];
    return Math.sqrt(error / spare) * Math.hypot(...directions.map(along));
  };
  const warnings: string[] = [];
  if (spare === 0)
    warnings.push('There are only as many configurations as coefficients, so nothing checks the fit');

  const terms = model.terms.map(({ sign, logTypicalRate }, t) => {
    const exponent = sign * Math.exp(unknowns[2 * t + 1]);
    const factor = model.meanCost * Math.exp(unknowns[2 * t] - exponent * logTypicalRate);
    const errors = [
      factor * errorOf(t, 1, -exponent * logTypicalRate),
      Math.abs(exponent) * errorOf(t, 0, 1),
    ];
    const place = `${data.subsystems[t >> 1]}: ${TERM_NAMES[t % 2]}`;
    if (!(factor > 0 && factor < Infinity))
      refuse(['configurations'], `${place} cannot be determined from these costs`);
    if (Math.abs(exponent) < 1.01 * EXPONENT_RANGE.min || Math.exp(unknowns[2 * t]) < 1e-9) {
      const trend = sign < 0 ? 'rise as the failure rate falls' : 'rise with the repair rate';
      warnings.push(`${place} are not determined: the costs do not ${trend}, as the model requires`);
    } else if (spare > 0 && !(2 * Math.max(errorOf(t, 1, 0), errorOf(t, 0, 1)) < 1)) {
      warnings.push(`${place} are poorly determined: their effect is lost in the scatter of the costs`);
    }
    const [factorError, exponentError] = errors.map((value) => (Number.isFinite(value) ? value : null));
    return { factor, exponent, factorError, exponentError };
  });
  if (!settled && warnings.length === 0) warnings.push('The fit was still improving when it stopped');

  const spread = configurations.reduce((sum, { cost }) => sum + (cost / model.meanCost - 1) ** 2, 0);
  return {
    subsystems: data.subsystems.map((name, s) => {
      const [failure, repair] = terms.slice(2 * s);
      return {
        name,
        a: failure.factor,
        p: failure.exponent,
        b: repair.factor,
        q: repair.exponent,
        standardErrors: {
          a: failure.factorError,
          p: failure.exponentError,
          b: repair.factorError,
          q: repair.exponentError,
        },
      };
    }),
    residuals: configurations.map(({ name, cost }, row) => {
      const fitted = model.meanCost * model.cost(unknowns, row);
      return { name: name ?? String(row + 1), cost, fitted, residual: cost - fitted };
    }),
    rootMeanSquareError: model.meanCost * Math.sqrt(error / configurations.length),
    rSquared: spread > 1e-24 ? 1 - error / spread : null,
    warnings,
  };
}
