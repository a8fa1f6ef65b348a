import type { Path } from '../problem/faults.js';
import type { CatalogProblem, CatalogSubsystem, DemandLevel, Version } from '../problem/schema.js';

/** One number of a document, and how to restate its owner with that number multiplied by a factor. */
export interface Input<Owner> {
  label: string;
  path: Path;
  value: number;
  /** The largest value that makes sense. */
  most?: number;
  times(factor: number): Owner;
}

function within<Inner, Outer>(
  input: Input<Inner>,
  label: string,
  path: Path,
  put: (inner: Inner) => Outer,
): Input<Outer> {
  return {
    ...input,
    label: label + input.label,
    path: [...path, ...input.path],
    times: (factor) => put(input.times(factor)),
  };
}

function field<Owner extends object>(
  owner: Owner,
  key: keyof Owner & string,
  label: string,
  most?: number,
): Input<Owner>[] {
  const value = owner[key];
  if (typeof value !== 'number' || value === 0) return [];
  return [{ label, path: [key], value, most, times: (factor) => ({ ...owner, [key]: value * factor }) }];
}

/** A chance near 1 is varied through its complement: 10% off 0.99 would be another machine altogether. */
function complement<Owner extends object>(
  owner: Owner,
  key: keyof Owner & string,
  label: string,
): Input<Owner>[] {
  const chance = owner[key];
  if (typeof chance !== 'number' || chance === 1) return [];
  const value = +(1 - chance).toPrecision(12);
  return [
    { label, path: [key], value, most: 1, times: (factor) => ({ ...owner, [key]: 1 - value * factor }) },
  ];
}

const scaledCost = <Owner extends Pick<Version, 'uses'>>(owner: Owner, factor: number): Owner =>
  owner.uses?.cost ? { ...owner, uses: { ...owner.uses, cost: owner.uses.cost * factor } } : owner;

export function deratedShare(states: NonNullable<Version['states']>): number {
  const full = Math.max(...states.map((state) => state.capacity));
  return states.reduce((sum, state) => sum + (state.capacity < full ? state.probability : 0), 0);
}

/** The states, with the chance of being below full capacity changed to `share`. */
export function withDeratedShare(states: NonNullable<Version['states']>, share: number): Version['states'] {
  const full = Math.max(...states.map((state) => state.capacity));
  const now = deratedShare(states);
  if (now === 0 || now >= 1) return states;
  return states.map(({ capacity, probability }) => ({
    capacity,
    probability: probability * (capacity < full ? share / now : (1 - share) / (1 - now)),
  }));
}

function versionInputs(version: Version, hasDemand: boolean): Input<Version>[] {
  const { weibull, parts, states } = version;
  const cost = [version, ...(parts ?? [])].reduce((sum, each) => sum + (each.uses?.cost ?? 0), 0);
  const inputs: Input<Version>[] = [
    ...complement(version, 'availability', 'unavailability'),
    ...field(version, 'mtbf', 'MTBF'),
    ...field(version, 'mttr', 'MTTR'),
    ...field(version, 'failureRate', 'failure rate'),
    ...(hasDemand && !states ? field(version, 'capacity', 'capacity') : []),
    ...(weibull ? [...field(weibull, 'scale', 'scale'), ...field(weibull, 'shape', 'shape')] : []).map(
      (input) => within(input, 'Weibull ', ['weibull'], (changed) => ({ ...version, weibull: changed })),
    ),
    ...(parts ?? []).flatMap((part, at, all) =>
      complement(part, 'availability', 'unavailability').map((input) =>
        within(input, `${part.name} `, ['parts', at], (changed) => ({
          ...version,
          parts: all.with(at, changed),
        })),
      ),
    ),
  ];
  if (states) {
    const value = deratedShare(states);
    inputs.push(
      {
        label: 'chance of derating or outage',
        path: ['states'],
        value,
        most: 1,
        times: (factor) => ({ ...version, states: withDeratedShare(states, value * factor) }),
      },
      {
        label: 'capacity',
        path: ['states'],
        value: Math.max(...states.map((state) => state.capacity)),
        times: (factor) => ({
          ...version,
          states: states.map((state) => ({ ...state, capacity: state.capacity * factor })),
        }),
      },
    );
  }
  inputs.push({
    label: 'cost',
    path: ['uses', 'cost'],
    value: cost,
    times: (factor) => ({
      ...scaledCost(version, factor),
      parts: parts?.map((part) => scaledCost(part, factor)),
    }),
  });
  return inputs.filter((input) => input.value > 0);
}

/** The inputs of a subsystem and of the versions that it holds. */
export function subsystemInputs(
  subsystem: CatalogSubsystem,
  isHeld: boolean[],
  hasDemand: boolean,
  isRestated: boolean,
): Input<CatalogSubsystem>[] {
  const { name, versions, standby } = subsystem;
  return [
    ...field(subsystem, 'commonCause', `${name}: common cause`, 1),
    ...(standby ? complement(standby, 'switch', 'switch failure') : []).map((input) =>
      within(input, `${name}: `, ['standby'], (changed) => ({ ...subsystem, standby: changed })),
    ),
    ...versions.flatMap((version, v) =>
      (isHeld[v] ? versionInputs(version, hasDemand) : []).map((input) =>
        within(
          input,
          isRestated ? `${name}: ` : `${name}, version ${version.name}: `,
          ['versions', v],
          (changed) => ({
            ...subsystem,
            versions: versions.with(v, changed),
          }),
        ),
      ),
    ),
  ];
}

/** The inputs that touch every subsystem. */
export function problemInputs(problem: CatalogProblem): Input<CatalogProblem>[] {
  const scaled = (demand: DemandLevel[], factor: number): DemandLevel[] =>
    demand.map((row) => ({ ...row, level: row.level * factor }));
  const peak = (demand: DemandLevel[]): number => demand.reduce((most, row) => Math.max(most, row.level), 0);
  const inputs = field(problem, 'missionTime', 'Mission time');
  if (problem.kind === 'expansion') {
    inputs.push(...field(problem, 'interestRate', 'Interest rate'), {
      label: 'Demand',
      path: ['periods'],
      value: Math.max(...problem.periods.map((period) => peak(period.demand))),
      times: (factor) => ({
        ...problem,
        periods: problem.periods.map((period) => ({ ...period, demand: scaled(period.demand, factor) })),
      }),
    });
  } else if (problem.demand) {
    const { demand } = problem;
    inputs.push({
      label: 'Demand',
      path: ['demand'],
      value: peak(demand),
      times: (factor) => ({ ...problem, demand: scaled(demand, factor) }),
    });
  }
  return inputs;
}
