import {
  formatAmount,
  formatAvailability,
  formatUnavailability,
  type Design,
  type Figures,
  type PeriodFigures,
  type Problem,
  type Purchase,
} from '@redoubt/solver';
import { printable, textTable } from '../text-table.js';

export function purchaseText(purchase: Purchase): string {
  const lots = Object.entries(purchase).filter(([, count]) => count > 0);
  return lots.map(([version, count]) => `${count} × version ${version}`).join(', ') || '–';
}

export function designTable(problem: Problem, design: Design): string {
  const rows = (cells: (entry: Purchase, s: number) => (string | number)[]): (string | number)[][] =>
    problem.subsystems.map(({ name }, s) => [name, ...cells(design[s] as Purchase, s)]);
  if (problem.kind === 'reliability-allocation') {
    return textTable([
      ['Subsystem', 'Units', 'Unit reliability'],
      ...rows((entry) => [entry.units, formatAvailability(entry.availability)]),
    ]);
  }
  if (problem.kind === 'rate-allocation') {
    const header = ['Subsystem', 'Units', 'Failure rate', 'Repair rate'];
    return textTable([
      header,
      ...rows((entry) => [entry.units, entry.failureRate.toPrecision(5), entry.repairRate.toPrecision(5)]),
    ]);
  }
  const installed = problem.subsystems.map(({ versions }) =>
    purchaseText(Object.fromEntries(versions.map((version) => [version.name, version.installed ?? 0]))),
  );
  const table = [
    ['Subsystem', 'Buy', 'Installed'],
    ...rows((entry, s) => [purchaseText(entry), installed[s]]),
  ];
  return textTable(installed.every((text) => text === '–') ? table.map((row) => row.slice(0, 2)) : table);
}

export function planTables(problem: Problem, periods: PeriodFigures[]): string {
  const purchases = periods.flatMap(({ year, purchases }) =>
    purchases.flatMap((purchase, s) =>
      Object.keys(purchase).length > 0 ? [[year, problem.subsystems[s].name, purchaseText(purchase)]] : [],
    ),
  );
  const figures = periods.map((period) => [
    period.year,
    formatAmount(period.cost),
    formatAmount(period.presentCost),
    formatAvailability(period.availability, period),
    period.target ?? '–',
  ]);
  return [
    textTable([['Year', 'Subsystem', 'Buy'], ...purchases]),
    textTable([['Year', 'Cost', 'Present cost', 'Availability', 'Target'], ...figures]),
  ].join('\n\n');
}

/** Label and value pairs, in two left-aligned columns. */
export function factList(facts: [string, string][]): string {
  const width = Math.max(...facts.map(([label]) => label.length));
  return facts.map(([label, value]) => printable(`${label.padEnd(width)}  ${value}`)).join('\n');
}

export function figureFacts(problem: Problem, figures: Figures): [string, string][] {
  const limits = new Map(Object.entries(problem.limits ?? {}));
  const { target } = problem;
  const word = problem.kind === 'reliability-allocation' ? 'reliability' : 'availability';
  const notes = [
    figures.periods ? 'worst period' : '',
    target === undefined ? '' : `target ${target}`,
  ].filter(Boolean);
  const facts: [string, string][] = [
    ...Object.entries(figures.totals).map(([name, total]): [string, string] => [
      figures.periods && name === 'cost' ? 'present cost' : name,
      formatAmount(total) + (limits.has(name) ? ` (limit ${limits.get(name)})` : ''),
    ]),
    [
      word,
      formatAvailability(figures.availability, { ...figures, target }) +
        (notes.length ? ` (${notes.join(', ')})` : ''),
    ],
    [`un${word}`, formatUnavailability(figures.unavailability)],
  ];
  if (problem.objective === 'weighted')
    facts.unshift(['weighted objective', formatAmount(figures.objective)]);
  if (figures.lossOfLoad !== undefined) facts.push(['loss of load', formatAmount(figures.lossOfLoad)]);
  if (figures.unservedDemand !== undefined)
    facts.push(['unserved demand', formatAmount(figures.unservedDemand)]);
  return facts;
}
