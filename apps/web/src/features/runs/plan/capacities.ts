import type { ExpansionProblem, Plan, Version } from '@redoubt/solver';
import { designLines } from '../design-lines';

export interface PeriodCapacity {
  /** What each subsystem delivers with every unit working. */
  subsystems: number[];
  /** The least of those, since subsystems are in series. */
  plant: number;
  peakDemand: number;
  meanDemand: number;
}

const fullCapacityOf = ({ capacity, states }: Version): number =>
  states ? Math.max(...states.map((state) => state.capacity)) : (capacity ?? 0);

export function capacitiesOf(problem: ExpansionProblem, plan: Plan): PeriodCapacity[] {
  return problem.periods.map(({ demand }, period) => {
    const subsystems = designLines(problem, plan[period], plan.slice(0, period)).map((lines) =>
      lines.reduce((sum, line) => sum + (line.bought + line.installed) * fullCapacityOf(line.version), 0),
    );
    const lasting = demand.filter(({ duration }) => duration > 0);
    const time = lasting.reduce((sum, { duration }) => sum + duration, 0);
    return {
      subsystems,
      plant: Math.min(...subsystems),
      peakDemand: Math.max(...lasting.map(({ level }) => level)),
      meanDemand: lasting.reduce((sum, { level, duration }) => sum + level * duration, 0) / time,
    };
  });
}
