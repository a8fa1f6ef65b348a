import type { Version } from '../problem/schema.js';
import { scaleCapacity } from './demand.js';

/** How likely something is to work and to fail. Each is computed on its own, so neither loses digits. */
export interface Chances {
  up: number;
  down: number;
}

export const chancesFromLoss = (loss: number): Chances => ({ up: Math.exp(-loss), down: -Math.expm1(-loss) });

/** −ln(up): what adds up along a series. */
export const lossOf = (up: number, down: number): number => (down < 0.5 ? -Math.log1p(-down) : -Math.log(up));

export interface UnitState {
  capacity: number;
  probability: number;
}

/** A version, ready to compute with. */
export interface Unit extends Chances {
  name: string;
  /** Scaled; the largest state for a derated unit, and 1 without a demand curve. */
  capacity: number;
  /** Only for a unit with derated states, where `up` is the chance of delivering anything. */
  states: UnitState[] | null;
  /** λt, for standby. */
  hazard: number;
  /** Amount per unit, indexed like `Goal.resources`. */
  uses: number[];
  /** The most that one purchase may hold. */
  maxUnits: number;
  installed: number;
}

/** The chances of a two-state version at the mission time. */
export function chancesOf(version: Version, missionTime: number): Chances {
  const { availability = 1, mtbf, mttr = 0, failureRate, weibull, parts } = version;
  if (mtbf !== undefined) return { up: mtbf / (mtbf + mttr), down: mttr / (mtbf + mttr) };
  if (failureRate !== undefined) return chancesFromLoss(failureRate * missionTime);
  if (weibull) return chancesFromLoss((missionTime / weibull.scale) ** weibull.shape);
  if (!parts) return { up: availability, down: complement(availability) };
  return parts.reduce<Chances>(
    ({ up, down }, part) => ({ up: up * part.availability, down: down + up * complement(part.availability) }),
    { up: 1, down: 0 },
  );
}

/** 1 − p as the decimal that was written: 0.99999 gives 1e-5, not 0.99999999999545e-5. */
function complement(probability: number): number {
  const digits = Math.round(probability * 1e15);
  return digits / 1e15 === probability ? (1e15 - digits) / 1e15 : 1 - probability;
}

/** What one unit uses, its parts included. */
export function usesOf(version: Version, resources: string[]): number[] {
  const amountIn = (uses: Version['uses'], name: string): number =>
    uses && Object.hasOwn(uses, name) ? uses[name] : 0;
  return resources.map(
    (name) =>
      amountIn(version.uses, name) +
      (version.parts?.reduce((sum, part) => sum + amountIn(part.uses, name), 0) ?? 0),
  );
}

interface UnitContext {
  resources: string[];
  missionTime: number;
  multiState: boolean;
  maxUnits: number;
}

export function compileUnit(version: Version, context: UnitContext): Unit {
  const { up, down } = chancesOf(version, context.missionTime);
  const unit: Unit = {
    name: version.name,
    up,
    down,
    capacity: context.multiState ? scaleCapacity(version.capacity ?? 0) : 1,
    states: null,
    hazard: (version.failureRate ?? 0) * context.missionTime,
    uses: usesOf(version, context.resources),
    maxUnits: Math.min(version.maxUnits ?? Infinity, context.maxUnits),
    installed: version.installed ?? 0,
  };
  if (version.states) {
    const total = version.states.reduce((sum, state) => sum + state.probability, 0);
    const states = version.states
      .filter((state) => state.probability > 0)
      .map((state) => ({ capacity: scaleCapacity(state.capacity), probability: state.probability / total }));
    unit.states = states;
    unit.capacity = Math.max(...states.map((state) => state.capacity));
    unit.up = states.reduce((sum, state) => sum + (state.capacity > 0 ? state.probability : 0), 0);
    unit.down = states.reduce((sum, state) => sum + (state.capacity > 0 ? 0 : state.probability), 0);
  }
  return unit;
}
