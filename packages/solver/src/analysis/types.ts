import type { Path } from '../problem/faults.js';
import type { StopReason } from '../result/types.js';

export interface Availability {
  availability: number;
  unavailability: number;
}

/** The period's figures with one unit more or fewer bought in it. */
export interface UnitChange extends Availability {
  /** By resource; cost as present value. */
  totalsChange: Record<string, number>;
  /** Whether the subsystem's rules on counts and mixing allow it. */
  allowed: boolean;
  meetsTarget: boolean;
  withinLimits: boolean;
}

/** A ratio is Infinity where only its divisor is 0, and null where both parts are. */
export interface VersionAnalysis {
  name: string;
  /** Installed and bought. */
  units: number;
  birnbaum: number;
  criticality: number | null;
  riskAchievementWorth: number | null;
  riskReductionWorth: number | null;
  oneMore: UnitChange;
  /** Null when none is bought in this period. */
  oneFewer: UnitChange | null;
}

export interface SubsystemAnalysis extends Availability {
  name: string;
  /** Its own unavailability over the sum of all subsystems'. */
  share: number;
  /** The versions that it holds. */
  versions: VersionAnalysis[];
}

export interface CapacityStep {
  capacity: number;
  /** Of this capacity, or of one between it and the next step where steps were joined. */
  probability: number;
  /** The chance of this capacity or more, and of less. */
  atLeast: number;
  below: number;
}

export interface LevelAnalysis extends Availability {
  level: number;
  /** Spent at this level, or from it up to the next one listed where levels were joined. */
  duration: number;
  /** The share of time that demand is at this level or above. */
  timeAtLeast: number;
}

export interface Lifetime {
  missionTime: number;
  /** Infinity if the system can work for ever. */
  meanTimeToFailure: number;
  curve: { time: number; reliability: number; unreliability: number }[];
}

export interface PeriodAnalysis extends Availability {
  /** Null unless it is a plan. */
  year: number | null;
  target: number | null;
  /** Availability less the target. */
  targetSlack: number | null;
  /** Unavailability × 8,760 hours; null where all units have lifetimes, and so are not repaired. */
  downtimeHoursPerYear: number | null;
  /** These four are null without a demand curve. */
  lossOfLoad: number | null;
  unservedDemand: number | null;
  capacity: CapacityStep[] | null;
  levels: LevelAnalysis[] | null;
  subsystems: SubsystemAnalysis[];
  /** Null unless every unit has a failure rate or a Weibull lifetime. */
  lifetime: Lifetime | null;
}

export interface LimitAnalysis {
  resource: string;
  limit: number;
  used: number;
  slack: number;
  /** True when the limit is reached, or leaves no room for one more of any version in the design that uses it. */
  binds: boolean;
}

export interface Analysis {
  /** One for a design. Fewer than the plan has if it stopped early. */
  periods: PeriodAnalysis[];
  limits: LimitAnalysis[];
  stopReason: StopReason;
}

export interface SensitivityEnd extends Availability {
  value: number;
  cost: number | null;
  meetsTarget: boolean;
}

export interface SensitivityBar {
  /** Such as "Primary feeders, version 3: unavailability". */
  label: string;
  path: Path;
  value: number;
  /** With the input lowered, and raised. For a plan, the figures of the worst period. */
  low: SensitivityEnd;
  high: SensitivityEnd;
}

export interface Sensitivity extends Availability {
  range: number;
  cost: number | null;
  /** Widest swing of unavailability first; then those that move only the cost. */
  bars: SensitivityBar[];
  stopReason: StopReason;
}

export interface Interval {
  low: number;
  high: number;
}

export interface Uncertainty {
  errorFactor: number;
  seed: number;
  samples: number;
  /** With its 95% confidence interval; null without a target. */
  chanceOfMeetingTarget: number | null;
  interval: Interval | null;
  /** Of availability, at 1%, 2%, … 99%, so the median is the fiftieth. For a plan, of its worst period. */
  percentiles: (Availability & { percent: number })[];
  stopReason: StopReason;
}

export interface SimulatedPeriod extends Availability {
  year: number | null;
  samples: number;
  failures: number;
  /** Wilson's interval for availability, at the stated confidence. */
  interval: Interval;
  analytic: Availability;
  /** Too few failures were seen to confirm or refute the analytic value; `agrees` is then null. */
  tooRare: boolean;
  agrees: boolean | null;
}

export interface Simulation {
  seed: number;
  confidence: number;
  periods: SimulatedPeriod[];
  stopReason: StopReason;
}
