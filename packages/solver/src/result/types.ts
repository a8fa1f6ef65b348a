import type { RateChoice, ReliabilityChoice } from '../model/allocation-model.js';
import type { Fault } from '../problem/faults.js';

/** Units bought by version name. */
export type Purchase = Record<string, number>;
export type Design = Purchase[] | ReliabilityChoice[] | RateChoice[];
export type Plan = Purchase[][];

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';
export type StopReason = 'finished' | 'time limit' | 'evaluation limit' | 'cancelled' | 'memory limit';

export interface PeriodFigures {
  year: number;
  purchases: Purchase[];
  cost: number;
  presentCost: number;
  target: number | null;
  availability: number;
  unavailability: number;
  lossOfLoad: number;
  unservedDemand: number;
}

export interface Figures {
  objective: number;
  availability: number;
  unavailability: number;
  totals: Record<string, number>;
  /** With a demand curve. For a plan, those of its worst period. */
  lossOfLoad?: number;
  unservedDemand?: number;
  /** For a plan. */
  periods?: PeriodFigures[];
}

/** A design, or for `expansion` a plan, with its figures. */
export interface Candidate extends Figures {
  design: Design | null;
  plan: Plan | null;
}

export interface Violation extends Fault {
  code: 'target' | 'limit' | 'units' | 'mixing' | 'range';
}

export interface Evaluation extends Figures {
  feasible: boolean;
  violations: Violation[];
}

export interface Progress {
  /** The best objective so far. */
  objective: number | null;
  bound: number | null;
  gap: number | null;
  evaluations: number;
  elapsedMs: number;
}

/** Its figures are null, and its totals empty, when there is no design. */
export interface Result extends Omit<Candidate, 'objective' | 'availability' | 'unavailability'> {
  status: Status;
  stopReason: StopReason;
  /** Why there is no design, where that can be said simply. */
  reason: string | null;
  objective: number | null;
  bound: number | null;
  gap: number | null;
  availability: number | null;
  unavailability: number | null;
  /** When asked for: the N best distinct designs, best first, so the first is `design`. */
  alternatives?: Candidate[];
  /** Whether `alternatives` is proved to be the N best. */
  alternativesProved?: boolean;
  /** Each improvement of the objective or the bound, thinned to a bounded length. */
  history: Progress[];
  method: string;
  parameters: Record<string, unknown>;
  seed: number | null;
  evaluations: number;
  elapsedMs: number;
  solverVersion: string;
}

export interface FrontPoint extends Candidate {
  /** Zhao's achievement factor per objective: 100 at the front's best value, 0 at its worst. */
  achievement: Record<string, number>;
  /** True for the one point whose lowest achievement factor is highest. */
  bestCompromise: boolean;
}

export interface FrontProgress {
  points: number;
  evaluations: number;
  elapsedMs: number;
}

export interface Front {
  objectives: string[];
  points: FrontPoint[];
  /** True when it is proved that no undominated outcome is missing. */
  complete: boolean;
  stopReason: StopReason;
  evaluations: number;
  elapsedMs: number;
  solverVersion: string;
}
