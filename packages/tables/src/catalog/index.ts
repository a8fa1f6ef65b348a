export { checkCatalog, parseCatalog, type CatalogCheck } from './check.js';
export * from './content.js';
export { countChanges, diffCatalogs, diffCategories, type CatalogChange, type FieldChange } from './diff.js';
export { mergeCatalogs } from './merge.js';
export { candidatesOf, DEFAULT_MAX_UNITS, fromSubsystems, toSubsystems, toVersion } from './subsystems.js';
