/** The largest problem that is accepted. Anything larger is refused before it is read in full. */
export const SIZE_LIMITS = {
  subsystems: 2_000,
  versionsPerSubsystem: 500,
  versions: 250_000,
  demandLevels: 20_000,
  periods: 50,
  /** A plan's memory grows with these two. */
  subsystemsTimesPeriods: 30_000,
  demandLevelsInAll: 450_000,
  units: 1_000,
  resources: 32,
  states: 100,
  parts: 100,
  discounts: 100,
  nameLength: 200,
  textLength: 10_000,
  /** Millionths of this are still whole numbers that a double holds exactly. */
  capacity: 1e9,
  amount: 1e15,
  alternatives: 100,
} as const;
