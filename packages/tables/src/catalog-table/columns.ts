import { cleanName, isMissing } from '../cells/text.js';
import type { CatalogField } from '../cells/fields.js';
import { scanNumber } from '../cells/numbers.js';
import { hoursIn, isKnownUnit } from '../cells/units.js';
import { headingsOf, keyOf, synonymFinder, type Match } from '../table/headings.js';
import { cellAt, columnOf, textAt, type Column, type Table } from '../table/table.js';

export type CatalogTable = Table<CatalogField>;
export type CatalogColumn = Column<CatalogField>;

export const TEXT_FIELDS: readonly CatalogField[] = [
  'category',
  'name',
  'supplier',
  'partNumber',
  'part',
  'currency',
  'notes',
  'states',
  'discounts',
];

const findSynonym = synonymFinder<CatalogField>({
  category: `subsystem, subsystem name, category, category name, subsystems, categories, stage, group, component type,
    equipment type, component category, equipment category, product category, component class, family, section,
    subsystem id, subsystem number, subsystem no, kategorie, teilsystem, categorie, sous-systeme, categoria, subsistema`,
  name: `version, version name, component name, model, model name, name, component, product name, product, item name,
    variant, option, alternative, version id, version number, version no, item, designation, unit name,
    equipment name, assembly, assembly name, komponente, modell, bezeichnung, composant, modele, nom, modelo, nombre`,
  supplier:
    'supplier, supplier name, vendor, vendor name, manufacturer, maker, make, brand, oem, lieferant, hersteller, fournisseur',
  partNumber: `part number, part no, part nr, part num, pn, mpn, sku, article number, article no, item number, item no,
    model number, model no, catalog number, catalogue number, product code, part code, order code, artikelnummer`,
  capacity: `capacity, nominal capacity, rated capacity, unit capacity, max capacity, maximum capacity, capacity per unit,
    nameplate capacity, cap, performance, nominal performance, throughput, productivity, rated output, rated power,
    kapazitat, leistung, capacite, capacidad`,
  cost: `cost, price, unit cost, unit price, cost per unit, price per unit, cost each, price each, costs, purchase cost,
    purchase price, capital cost, capex, list price, net price, acquisition cost, investment cost, component cost,
    kosten, preis, cout, prix, costo, coste, precio`,
  resource:
    'weight, mass, unit weight, weight per unit, net weight, gewicht, poids, peso, volume, unit volume, volumen',
  availability: `availability, reliability, avail, unit availability, unit reliability, component availability,
    component reliability, steady state availability, inherent availability, uptime, verfugbarkeit, verfuegbarkeit,
    zuverlassigkeit, disponibilite, fiabilite, disponibilidad`,
  unavailability: `unavailability, forced outage rate, for, efor, eford, equivalent forced outage rate, outage rate,
    forced outage, forced outage probability, outage probability, unreliability, failure probability, probability of failure`,
  mtbf: 'mtbf, mttf, mean time between failures, mean time between failure, mean time to failure, mean time to fail, mean up time',
  mttr: 'mttr, mean time to repair, mean time to restore, mean time to recovery, repair time, mean repair time, mdt, mean down time',
  failureRate: 'failure rate, lambda, λ, failure rate λ, hazard rate, ausfallrate',
  repairRate: 'repair rate, mu, μ, repair rate μ',
  weibullScale: 'weibull scale, weibull eta, weibull η, characteristic life',
  weibullShape: 'weibull shape, weibull beta, weibull β, weibull slope',
  states: 'states, derated states, capacity states',
  part: 'assembly part, part of assembly, subpart, subcomponent',
  maxUnits:
    'max units, maximum units, most units, most units to buy, max quantity, maximum quantity, max qty',
  installed: 'installed, installed units, units installed, existing units, owned units, units owned',
  discounts: 'discounts, quantity discounts, discount steps, price breaks',
  currency: 'currency, ccy, wahrung, devise',
  notes: 'notes, note, comments, comment, remarks, remark, bemerkung',
});

/** Headers that can mean several things, tried in order for a field that has no column yet. */
const FALLBACKS: [CatalogField, string][] = [
  ['category', 'component type equipment class system function item unit name'],
  ['name', 'type part partname equipment unit generator machine choice id description'],
  ['part', 'part partname gear'],
  ['partNumber', 'part code reference ref'],
  ['capacity', 'output power size rating flow flowrate mw kw pmax'],
  ['weibullScale', 'scale eta η'],
  ['weibullShape', 'shape beta β'],
  ['notes', 'description'],
];

const NAMED_RESOURCE = /^(?:uses|resource)\s*[:.]\s*(\S.*?)(?:\s*\[([^[\]]*)\])?$/is;

function matchOf(header: string): (Match<CatalogField> & { resource?: string }) | undefined {
  const named = header.length < 300 ? NAMED_RESOURCE.exec(header) : null;
  if (named) {
    // Our own exports always write the square brackets when the name itself ends in a bracket.
    const round = named[2] === undefined ? /^(.*\S)\s*\(([^()]*)\)$/.exec(named[1]) : null;
    const [, resource, unit] = round ?? named;
    const field = resource === 'cost' ? 'cost' : 'resource';
    return {
      field,
      key: '',
      rank: 0,
      unit: unit || undefined,
      resource: field === 'cost' ? undefined : cleanName(resource),
    };
  }
  const match = findSynonym(header);
  // A cost per year is not the price of a unit.
  const per = /(?:\/|\bper\b)\s*(.+)$/i.exec(header.replace(/[)\]]\s*$/, '').replaceAll('_', ' '))?.[1];
  if (match?.field === 'cost' && per && hoursIn(per)) return undefined;
  if (match?.field !== 'resource') return match;
  return { ...match, resource: match.key.includes('volume') ? 'volume' : 'weight' };
}

export function recognise(header: string): CatalogField | undefined {
  return matchOf(header)?.field;
}

const valuesOf = (table: CatalogTable, column: Column) =>
  table.rows.map((row) => cellAt(row, column)).filter((cell) => !isMissing(cell));

/** "Installed" may as well head years or yes and no, and "Discounts" a flat percentage. */
function contentFits(table: CatalogTable, column: Column, field: CatalogField): boolean {
  const values = valuesOf(table, column);
  if (field === 'installed' && keyOf(column.header) === 'installed') {
    return values.every((cell) => /^\d{1,3}(\.0+)?$/.test(String(cell)));
  }
  return field !== 'currency' || values.every((cell) => !scanNumber(cell));
}

function fallbackFits(table: CatalogTable, column: Column, field: CatalogField): boolean {
  if (field === 'category') return table.options.category === undefined;
  if (field === 'capacity') {
    // A "rating" without a unit may be stars, and a "size" in mm is no capacity.
    return (
      /^(output|flow|mw|kw|pmax)/.test(keyOf(column.header)) ||
      /^[kmg]?(w|va)$|\/|tph/i.test(column.unit ?? '')
    );
  }
  if (field === 'weibullScale' || field === 'weibullShape') {
    const has = (pattern: RegExp) =>
      table.columns.some(({ header }) => headingsOf(header).some(({ key }) => pattern.test(key)));
    return has(/^(weibull)?(scale|eta|η)$/) && has(/^(weibull)?(shape|beta|β)$/);
  }
  if (field !== 'part') return true;
  // An assembly's name stands on each of its parts' rows, or on the first alone.
  const [category, name] = [columnOf(table, 'category'), columnOf(table, 'name')];
  return table.rows.some((row, i) => {
    if (i === 0 || !name || isMissing(cellAt(row, column))) return false;
    const continues = (other?: Column) => ['', textAt(table.rows[i - 1], other)].includes(textAt(row, other));
    return continues(name) && continues(category);
  });
}

function applyFallbacks(table: CatalogTable): void {
  for (const [field, keys] of FALLBACKS) {
    if (columnOf(table, field)) continue;
    const free = table.columns.filter((column) => !column.field && !column.chosen);
    const candidates = keys
      .split(' ')
      .flatMap((word) =>
        free.filter(({ header }) => headingsOf(header).some(({ key }) => key === keyOf(word))),
      );
    const column = candidates.find((candidate) => fallbackFits(table, candidate, field));
    if (column) column.field = field;
    if (column && field === 'capacity' && isKnownUnit(column.header)) column.unit = column.header;
  }
}

export function guessColumns(table: CatalogTable): void {
  for (const column of table.columns.filter(({ chosen }) => chosen)) {
    const match = matchOf(column.header);
    if (match) column.unit = match.unit;
    if (column.field !== 'resource') delete column.resource;
    else
      column.resource = cleanName(
        column.resource ?? match?.resource ?? column.header.replace(/[([].*/s, '').toLowerCase(),
      );
    if (column.resource === 'cost') Object.assign(column, { field: 'cost', resource: undefined });
  }
  const matches = table.columns
    .filter(({ chosen }) => !chosen)
    .flatMap((column) => {
      const match = matchOf(column.header);
      return match && contentFits(table, column, match.field) ? [{ column, ...match }] : [];
    })
    .sort((a, b) => a.rank - b.rank);

  for (const { column, field, resource, unit } of matches) {
    const rival = table.columns.find((other) => other.field === field && other.resource === resource);
    if (rival) {
      const same = () => table.rows.every((row) => textAt(row, rival) === textAt(row, column));
      const isEmpty = (one: Column) => valuesOf(table, one).length === 0;
      const isSecondLabel = TEXT_FIELDS.includes(field) && keyOf(rival.header) !== keyOf(column.header);
      // Two columns that give different figures for one field both stay, and are reported.
      if (rival.chosen || isEmpty(column) || same()) continue;
      if (isEmpty(rival)) Object.assign(rival, { field: undefined, resource: undefined });
      else if (isSecondLabel) continue;
    }
    Object.assign(column, { field, resource, unit });
  }
  applyFallbacks(table);
}
