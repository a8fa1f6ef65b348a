import type {
  Range,
  RateChoice,
  RateModel,
  RateStage,
  ReliabilityChoice,
  ReliabilityModel,
  ReliabilityStage,
} from '../model/allocation-model.js';
import { scoreOf, withinLimits, type Outcome } from '../model/goal.js';
import type { AllocationModel } from '../model/model.js';
import { chancesFromLoss } from '../model/unit.js';

export const inRange = (value: number, { min, max }: Range): boolean => value >= min && value <= max;

/** −ln of the availability of `units` in parallel, each down with the chance whose logarithm is given. */
export function parallelLoss(units: number, logDown: number): number {
  if (units === 0) return Infinity;
  const log = units * logDown;
  return log < -Math.LN2 ? -Math.log1p(-Math.exp(log)) : -Math.log(Math.abs(Math.expm1(log)));
}

export const reliabilityLoss = ({ units, availability }: ReliabilityChoice): number =>
  parallelLoss(units, Math.log1p(-availability));

export const rateLoss = ({ units, failureRate, repairRate }: RateChoice): number =>
  parallelLoss(units, -Math.log1p(repairRate / failureRate));

export function reliabilityCost(
  model: ReliabilityModel,
  stage: ReliabilityStage,
  choice: ReliabilityChoice,
): number {
  const meanLife = model.missionTime / Math.abs(Math.log(choice.availability));
  return stage.alpha * meanLife ** stage.beta * (choice.units + Math.exp(choice.units / 4));
}

/** What one stage uses, indexed like `Goal.resources`. */
export function reliabilityUses(
  model: ReliabilityModel,
  stage: ReliabilityStage,
  choice: ReliabilityChoice,
): number[] {
  const { units } = choice;
  return model.goal.resources.map((name) => {
    if (name === 'cost') return reliabilityCost(model, stage, choice);
    return name === 'weight' ? stage.weight * units * Math.exp(units / 4) : stage.volume * units * units;
  });
}

export function rateCost(stage: RateStage, { units, failureRate, repairRate }: RateChoice): number {
  return units * (stage.a * failureRate ** stage.p + stage.b * repairRate ** stage.q);
}

export interface StageOutcome {
  loss: number;
  uses: number[];
  allowed: boolean;
}

export function assessStage(
  model: AllocationModel,
  index: number,
  choice: ReliabilityChoice | RateChoice,
): StageOutcome {
  const { minUnits, maxUnits } = model.subsystems[index];
  const counted = Number.isInteger(choice.units) && choice.units >= minUnits && choice.units <= maxUnits;
  if ('availability' in choice) {
    const stage = (model as ReliabilityModel).subsystems[index];
    return {
      loss: reliabilityLoss(choice),
      uses: reliabilityUses(model as ReliabilityModel, stage, choice),
      allowed: counted && inRange(choice.availability, stage.availability),
    };
  }
  const stage = (model as RateModel).subsystems[index];
  return {
    loss: rateLoss(choice),
    uses: [rateCost(stage, choice)],
    allowed:
      counted &&
      inRange(choice.failureRate, stage.failureRate) &&
      inRange(choice.repairRate, stage.repairRate),
  };
}

export function assessAllocation(
  model: AllocationModel,
  choices: (ReliabilityChoice | RateChoice)[],
): Outcome {
  const { goal } = model;
  const stages = choices.map((choice, index) => assessStage(model, index, choice));
  const totals = goal.resources.map((_, r) => stages.reduce((sum, stage) => sum + stage.uses[r], 0));
  const { up, down } = chancesFromLoss(stages.reduce((sum, stage) => sum + stage.loss, 0));
  return {
    availability: up,
    unavailability: down,
    totals,
    score: scoreOf(goal, down, totals),
    feasible:
      stages.every((stage) => stage.allowed) &&
      totals.every(Number.isFinite) &&
      down <= model.allowedUnavailability &&
      withinLimits(goal, totals),
  };
}
