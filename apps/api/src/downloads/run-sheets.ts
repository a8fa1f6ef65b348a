import { type Candidate, type Design, type Front, type Problem, resourcesOf } from '@redoubt/solver';
import type { OutputCell, OutputSheet } from '@redoubt/tables';
import type { RunFacts } from '../comparisons/columns.js';
import { type Row, rowsOf } from '../comparisons/rows.js';
import { designInWords, subsystemDesigns } from '../runs/subsystem-designs.js';
import { analysisSheets } from './analysis-sheets.js';

export interface RunReport extends RunFacts {
  front: Front | null;
  /** More lines for the summary, such as who chose the design and why. */
  notes: OutputCell[][];
}

const titleOf = ({ run }: RunFacts): string => `Run ${run.number}${run.label && ` (${run.label})`}`;
const labelOf = ({ year, label }: Row): string => (year === null ? label : `Year ${year}: ${label}`);
const sectionOf = ({ section }: Row): string => section[0] + section.slice(1).toLowerCase();

/** Numbers stay numbers, with all their digits. */
export function comparisonSheets(
  columns: (RunFacts & { problemGroup: number })[],
  baseline: number,
): OutputSheet[] {
  const others = columns.map((_, place) => place).filter((place) => place !== baseline);
  const header = [
    ...['Section', 'Item'],
    ...columns.map((column, place) => titleOf(column) + (place === baseline ? ', baseline' : '')),
    ...others.map((place) => `Run ${columns[place].run.number} less baseline`),
  ];
  const sameProblem = columns.map(({ problemGroup }) =>
    problemGroup === columns[baseline].problemGroup ? 'yes' : 'no',
  );
  const rows = rowsOf(columns, baseline).map((row) => [
    ...[sectionOf(row), labelOf(row)],
    ...row.cells.map(({ number, text }) => number ?? text),
    ...others.map((place) => row.cells[place].delta),
  ]);
  const flag = ['Inputs', 'Same problem as the baseline', ...sameProblem, ...others.map(() => null)];
  return [{ name: 'Comparison', rows: [header, flag, ...rows] }];
}

/** Sheets without rows are left out. */
export function runSheets(report: RunReport): OutputSheet[] {
  const { problem, result, front, notes } = report;
  const summary = rowsOf([report], 0).map((row) => [labelOf(row), row.cells[0].number ?? row.cells[0].text]);
  const frontNotes = front ? [['The front is complete', front.complete ? 'yes' : 'no']] : [];
  const sheets: OutputSheet[] = [
    { name: 'Summary', rows: [['Item', titleOf(report)], ...summary, ...frontNotes, ...notes] },
    billOfMaterials(report),
    periods(report),
    ...analysisSheets(report),
    candidates('Alternatives', problem, result?.alternatives ?? [], {}),
    candidates('Front', problem, front?.points ?? [], {
      ...Object.fromEntries(
        front?.objectives.map((name) => [
          `Achievement in ${name}`,
          (place: number) => front.points[place].achievement[name],
        ]) ?? [],
      ),
      'Best compromise': (place) => (front?.points[place].bestCompromise ? 'yes' : null),
    }),
    {
      name: 'Convergence',
      rows: [
        ['Time (ms)', 'Evaluations', 'Best objective', 'Bound'],
        ...(result?.history ?? []).map((at) => [at.elapsedMs, at.evaluations, at.objective, at.bound]),
      ],
    },
  ];
  return sheets.filter(({ rows }) => rows.length > 1);
}

function billOfMaterials({ problem, result }: RunFacts): OutputSheet {
  const name = 'Bill of materials';
  if (problem.kind === 'reliability-allocation' || problem.kind === 'rate-allocation') {
    const designs = result?.design ? subsystemDesigns(problem, result.design) : [];
    const rows =
      problem.kind === 'rate-allocation'
        ? [
            ['Subsystem', 'Units', 'Failure rate', 'Repair rate'],
            ...designs.map((d) => [d.subsystem, d.units, d.failureRate, d.repairRate]),
          ]
        : [
            ['Subsystem', 'Units', 'Reliability of a unit'],
            ...designs.map((d) => [d.subsystem, d.units, d.availability]),
          ];
    return { name, rows };
  }
  const lines = (design: Design, ...before: OutputCell[]): OutputCell[][] =>
    subsystemDesigns(problem, design).flatMap(({ subsystem, purchases }) =>
      purchases.map(({ version, units, totals }) => [
        ...before,
        subsystem,
        version,
        units,
        ...totals.map(([, sum]) => sum),
      ]),
    );
  const header = [
    'Subsystem',
    'Version',
    'Units',
    ...resourcesOf(problem).map((resource) => `Total ${resource}`),
  ];
  const rows = result?.periods
    ? [['Year', ...header], ...result.periods.flatMap(({ purchases, year }) => lines(purchases, year))]
    : [header, ...(result?.design ? lines(result.design) : [])];
  return { name, rows };
}

function periods({ result }: RunFacts): OutputSheet {
  const header = [
    'Year',
    'Cost',
    'Present cost',
    'Target',
    'Availability',
    'Loss of load',
    'Unserved demand',
  ];
  const fields = [
    'year',
    'cost',
    'presentCost',
    'target',
    'availability',
    'lossOfLoad',
    'unservedDemand',
  ] as const;
  return {
    name: 'Periods',
    rows: [header, ...(result?.periods ?? []).map((period) => fields.map((field) => period[field]))],
  };
}

function candidates(
  name: string,
  problem: Problem,
  found: Candidate[],
  more: Record<string, (place: number) => OutputCell>,
): OutputSheet {
  const resources = resourcesOf(problem);
  const inWords = ({ design, periods }: Candidate): string[] => {
    if (design) return subsystemDesigns(problem, design).map(designInWords);
    const byPeriod = (periods ?? []).map(({ year, purchases }) => ({
      year,
      designs: subsystemDesigns(problem, purchases),
    }));
    return problem.subsystems.map((_, s) =>
      byPeriod
        .flatMap(({ year, designs }) =>
          designs[s].units ? `year ${year}: ${designInWords(designs[s])}` : [],
        )
        .join('; '),
    );
  };
  const header = [
    'Number',
    'Availability',
    'Unavailability',
    ...resources.map((resource) => `Total ${resource}`),
  ];
  const rows = found.map((each, place) => [
    ...[
      place + 1,
      each.availability,
      each.unavailability,
      ...resources.map((resource) => each.totals[resource]),
    ],
    ...Object.values(more).map((read) => read(place)),
    ...inWords(each),
  ]);
  return {
    name,
    rows: [[...header, ...Object.keys(more), ...problem.subsystems.map((each) => each.name)], ...rows],
  };
}
