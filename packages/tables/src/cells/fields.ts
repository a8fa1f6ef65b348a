/** What a column of a catalog can hold, with a title for menus. A `resource` column also needs a name. */
export const CATALOG_FIELDS = {
  category: 'Category',
  name: 'Component',
  supplier: 'Supplier',
  partNumber: 'Part number',
  capacity: 'Capacity',
  cost: 'Cost',
  resource: 'Another resource',
  availability: 'Availability',
  unavailability: 'Unavailability',
  mtbf: 'MTBF',
  mttr: 'MTTR',
  failureRate: 'Failure rate',
  repairRate: 'Repair rate',
  weibullScale: 'Weibull scale',
  weibullShape: 'Weibull shape',
  states: 'Derated states',
  part: 'Part of an assembly',
  maxUnits: 'Most units to buy',
  installed: 'Installed units',
  discounts: 'Quantity discounts',
  currency: 'Currency',
  notes: 'Notes',
} as const;

export const DEMAND_FIELDS = {
  level: 'Demand level',
  duration: 'Duration',
  time: 'Hour or timestamp',
} as const;

/** With one row per configuration, the columns of units and rates name their subsystem as `resource`. */
export const CONFIGURATION_FIELDS = {
  configuration: 'Configuration',
  subsystem: 'Subsystem',
  units: 'Units',
  failureRate: 'Failure rate',
  repairRate: 'Repair rate',
  mtbf: 'MTBF',
  mttr: 'MTTR',
  cost: 'Cost of the configuration',
} as const;

export type CatalogField = keyof typeof CATALOG_FIELDS;
export type DemandField = keyof typeof DEMAND_FIELDS;
export type ConfigurationField = keyof typeof CONFIGURATION_FIELDS;
