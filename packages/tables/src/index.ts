export * from './catalog/index.js';
export * from './cells/index.js';

export { decodeText } from './files/decode.js';
export { TABLE_LIMITS } from './files/limits.js';
export * from './files/write.js';

export type { SettlingOption, TableFault } from './table/faults.js';
export { readOptionsSchema, type ColumnChoice, type ReadOptions } from './table/options.js';
export type { PreviewColumn, TablePreview, TableReading } from './table/read-table.js';

export { readCatalog, type CatalogReading, type ImportTarget } from './catalog-table/read-catalog.js';
export { catalogRows, writeCatalog } from './catalog-table/write-catalog.js';
export { readConfigurations, type Configurations } from './configurations/read-configurations.js';
export { readDemand, writeDemand } from './demand/demand-table.js';
