import type { RateAllocationProblem, ReliabilityAllocationProblem } from '../problem/schema.js';
import { allowedUnavailability, compileGoal, type Goal } from './goal.js';

export interface Range {
  min: number;
  max: number;
}

interface Counted {
  name: string;
  minUnits: number;
  maxUnits: number;
}

export interface ReliabilityStage extends Counted {
  availability: Range;
  alpha: number;
  beta: number;
  weight: number;
  volume: number;
}

export interface RateStage extends Counted {
  failureRate: Range;
  repairRate: Range;
  a: number;
  p: number;
  b: number;
  q: number;
}

export interface ReliabilityModel {
  kind: 'reliability-allocation';
  problem: ReliabilityAllocationProblem;
  goal: Goal;
  allowedUnavailability: number;
  missionTime: number;
  subsystems: ReliabilityStage[];
}

export interface RateModel {
  kind: 'rate-allocation';
  problem: RateAllocationProblem;
  goal: Goal;
  allowedUnavailability: number;
  subsystems: RateStage[];
}

export interface ReliabilityChoice {
  units: number;
  availability: number;
}

export interface RateChoice {
  units: number;
  failureRate: number;
  repairRate: number;
}

export function compileReliabilityModel(problem: ReliabilityAllocationProblem): ReliabilityModel {
  return {
    kind: problem.kind,
    problem,
    goal: compileGoal(problem),
    allowedUnavailability: allowedUnavailability(problem.target),
    missionTime: problem.missionTime,
    subsystems: problem.subsystems.map((stage) => ({
      ...stage,
      minUnits: stage.minUnits ?? 1,
      availability: { min: stage.availability?.min ?? 0, max: stage.availability?.max ?? 1 },
      weight: stage.weight ?? 0,
      volume: stage.volume ?? 0,
    })),
  };
}

export function compileRateModel(problem: RateAllocationProblem): RateModel {
  return {
    kind: problem.kind,
    problem,
    goal: compileGoal(problem),
    allowedUnavailability: allowedUnavailability(problem.target),
    subsystems: problem.subsystems.map((stage) => ({ ...stage, minUnits: stage.minUnits ?? 1 })),
  };
}
