import { formatAmount, formatAvailability, formatUnavailability } from '@redoubt/solver';
import { DESCRIPTIVE_FIELDS, differences, inWords, keyInWords } from '../differences/differences.js';
import { designInWords, type SubsystemDesign, subsystemDesigns } from '../runs/subsystem-designs.js';
import type { RunFacts } from './columns.js';

export type Section = 'FIGURES' | 'DESIGN' | 'INPUTS' | 'SETTINGS';

export interface Cell {
  text: string | null;
  number: number | null;
  /** From the baseline, where both have a number and the two measure the same thing. */
  delta: number | null;
  differs: boolean;
}

export interface Row {
  section: Section;
  label: string;
  /** In a plan: the year of the period. */
  year: number | null;
  cells: Cell[];
  differs: boolean;
}

type Value = string | number | null | undefined;

interface Line {
  section: Section;
  label: string;
  year?: number;
  values: Value[];
  format?: (value: number, column: RunFacts) => string;
  /** Where deltas have a meaning only between some columns, or have more digits when taken another way. */
  delta?: (column: RunFacts, baseline: RunFacts) => number | null;
}

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];
const percent = (share: number): string =>
  share > 0 && share < 1e-6 ? '< 0.0001%' : `${formatAmount(share * 100)}%`;

/** The table of a comparison, with a cell per run in each row. */
export function rowsOf(columns: RunFacts[], baseline: number): Row[] {
  const lines = [...figures(columns), ...designs(columns), ...inputs(columns), ...settings(columns)];
  return lines
    .filter(({ values }) => values.some((value) => value != null))
    .map((line) => {
      const cells = columns.map((_, place) => cellOf(line, columns, place, baseline));
      const { section, label, year } = line;
      return { section, label, year: year ?? null, cells, differs: cells.some(({ differs }) => differs) };
    });
}

function cellOf({ values, format, delta }: Line, columns: RunFacts[], place: number, baseline: number): Cell {
  const [value, base] = [values[place] ?? null, values[baseline] ?? null];
  if (typeof value !== 'number') return { text: value, number: null, delta: null, differs: value !== base };
  const plain = typeof base === 'number' ? Number((value - base).toPrecision(12)) : null;
  const change = plain !== null && delta ? delta(columns[place], columns[baseline]) : plain;
  const text = format ? format(value, columns[place]) : String(value);
  return { text, number: value, delta: change, differs: value !== base || Boolean(change) };
}

function* figures(columns: RunFacts[]): Generator<Line> {
  const line = (label: string, read: (column: RunFacts) => Value, more: Partial<Line> = {}): Line => ({
    ...{ section: 'FIGURES', label, values: columns.map(read), format: formatAmount },
    ...more,
  });
  yield line('Status', ({ run }) => run.status ?? (run.kind === 'FRONT' ? 'front' : run.state.toLowerCase()));
  for (const resource of distinct(columns.flatMap(({ result }) => Object.keys(result?.totals ?? {})))) {
    const label = resource === 'cost' ? 'Cost' : `Total ${resource}`;
    yield line(label, ({ result }) => new Map(Object.entries(result?.totals ?? {})).get(resource));
  }
  yield line('Availability', ({ result }) => result?.availability, {
    format: (value, { result, problem }) =>
      formatAvailability(value, { unavailability: result?.unavailability, target: problem.target }),
    delta: (column, base) => (base.result?.unavailability ?? 0) - (column.result?.unavailability ?? 0),
  });
  yield line('Unavailability', ({ result }) => result?.unavailability, { format: formatUnavailability });
  yield line(
    'Weighted objective',
    ({ result, problem }) => (problem.objective === 'weighted' ? result?.objective : null),
    {
      delta: (column, base) =>
        differences([column.problem.weights, base.problem.weights]).length > 0
          ? null
          : (column.result?.objective ?? 0) - (base.result?.objective ?? 0),
    },
  );
  yield line('Loss of load', ({ result }) => result?.lossOfLoad);
  yield line('Unserved demand', ({ result }) => result?.unservedDemand);
  yield line('Gap to the proved optimum', ({ gapToOptimum }) => gapToOptimum, { format: percent });
  yield line('Gap to its own bound', ({ result }) => result?.gap, { format: percent });
}

function* subsystems(designs: (SubsystemDesign[] | null | undefined)[], year?: number): Generator<Line> {
  const byName = designs.map(
    (design) => new Map(design?.map((entry) => [entry.subsystem, designInWords(entry)])),
  );
  for (const label of distinct(byName.flatMap((design) => [...design.keys()]))) {
    yield { section: 'DESIGN', label, year, values: byName.map((design) => design.get(label)) };
  }
}

function* designs(columns: RunFacts[]): Generator<Line> {
  yield* subsystems(
    columns.map(({ problem, result }) => result?.design && subsystemDesigns(problem, result.design)),
  );
  const years = distinct(columns.flatMap(({ result }) => result?.periods?.map(({ year }) => year) ?? []));
  for (const year of years.sort((a, b) => a - b)) {
    const periods = columns.map(({ result }) => result?.periods?.find((period) => period.year === year));
    const periodOf = (column: RunFacts): (typeof periods)[number] => periods[columns.indexOf(column)];
    const line = (
      label: string,
      field: 'cost' | 'presentCost' | 'availability',
      format: Line['format'],
    ): Line => ({
      ...{ section: 'DESIGN', label, year, format },
      values: periods.map((period) => period?.[field]),
    });
    yield* subsystems(
      periods.map((period, place) => period && subsystemDesigns(columns[place].problem, period.purchases)),
      year,
    );
    yield line('Cost', 'cost', formatAmount);
    yield line('Present cost', 'presentCost', formatAmount);
    yield line('Availability', 'availability', (value, column) =>
      formatAvailability(value, periodOf(column)),
    );
  }
}

/** The objective, target and catalogs always; of the rest, which may be thousands of prices, only what differs. */
function* inputs(columns: RunFacts[]): Generator<Line> {
  const section = 'INPUTS';
  yield {
    section,
    label: 'Scenario',
    values: columns.map((each) => `${each.scenarioName}, revision ${each.revisionNumber}`),
  };
  yield { section, label: 'Objective', values: columns.map(({ problem }) => problem.objective) };
  yield { section, label: 'Target', values: columns.map(({ problem }) => problem.target) };
  yield {
    section,
    label: 'Catalogs',
    values: columns.map(({ catalogs }) => distinct([...catalogs.values()]).join('; ') || null),
  };
  const shown = [...DESCRIPTIVE_FIELDS, 'objective', 'target'];
  for (const { path, label, values } of differences(columns.map(({ problem }) => problem))) {
    if (shown.includes(path[0])) continue;
    const title =
      path[0] === 'subsystems' && path.length > 1 ? label : label[0].toUpperCase() + label.slice(1);
    yield {
      section,
      label: title,
      values: values.map((value) => (typeof value === 'number' ? value : inWords(value))),
    };
  }
}

function* settings(columns: RunFacts[]): Generator<Line> {
  const line = (label: string, read: (column: RunFacts) => Value): Line => ({
    section: 'SETTINGS',
    label,
    values: columns.map(read),
  });
  yield line('Method', ({ run }) => run.method);
  yield line('Seed', ({ run }) => run.seed?.toString());
  const parameters = columns.map(({ run }) => new Map(Object.entries(JSON.parse(run.parameters) as object)));
  for (const name of distinct(parameters.flatMap((each) => [...each.keys()]))) {
    yield {
      section: 'SETTINGS',
      label: `Parameter ${keyInWords(name)}`,
      values: parameters.map((each) => inWords(each.get(name))),
    };
  }
  yield line('Time limit (s)', ({ run }) => run.timeLimitSeconds);
  yield line('Evaluation limit', ({ run }) => run.maxEvaluations);
  yield line('Stopped by', ({ result }) => result?.stopReason);
  yield { ...line('Evaluations', ({ result }) => result?.evaluations), format: formatAmount };
  yield { ...line('Time (ms)', ({ run }) => run.elapsedMs), format: (ms) => formatAmount(Math.round(ms)) };
  yield line('Solver version', ({ run }) => run.solverVersion);
}
