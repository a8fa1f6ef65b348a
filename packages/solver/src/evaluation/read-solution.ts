import type { CatalogModel } from '../model/catalog-model.js';
import { isCatalogModel, type AllocationModel, type Model, type Solution } from '../model/model.js';
import { InvalidInputError, quote, refuse, type Fault, type Path } from '../problem/faults.js';
import { fieldsOf, isFields, type Fields } from '../problem/loose.js';
import { SIZE_LIMITS } from '../problem/size-limits.js';

interface Rule {
  holds: (value: number) => boolean;
  words: string;
}

const COUNT: Rule = {
  holds: (value) => Number.isInteger(value) && value >= 0 && value <= SIZE_LIMITS.units,
  words: `a whole number from 0 to ${SIZE_LIMITS.units.toLocaleString('en-US')}`,
};
const RATE: Rule = { holds: (value) => value > 0 && value < Infinity, words: 'a number above 0' };
const CHOICE_RULES: Record<AllocationModel['kind'], Record<string, Rule>> = {
  'reliability-allocation': {
    units: COUNT,
    availability: { holds: (value) => value >= 0 && value < 1, words: 'at least 0 and below 1' },
  },
  'rate-allocation': { units: COUNT, failureRate: RATE, repairRate: RATE },
};

/** One place in a design, which collects its own faults. */
interface Entry {
  fields: Fields;
  fault: (key: string, cause: string) => void;
}

function listOf(value: unknown, length: number, path: Path, what: string, each: string): unknown[] {
  if (Array.isArray(value) && value.length === length) return Array.from(value);
  const found = Array.isArray(value) ? `, not ${value.length}` : '';
  return refuse(path, `${what} must be a list with one entry per ${each}: ${length}${found}`);
}

function entriesOf(model: Model, design: unknown, path: Path, faults: Fault[]): Entry[] {
  const period = typeof path[1] === 'number' ? `period ${path[1] + 1}` : undefined;
  return listOf(design, model.subsystems.length, path, period ?? 'design', 'subsystem').map((entry, s) => {
    const place = model.subsystems[s].name + (period ? `, ${period}` : '');
    if (!isFields(entry)) {
      faults.push({ path: [...path, s], message: `${place}: the entry must be an object with named fields` });
    }
    return {
      fields: fieldsOf(entry),
      fault: (key, cause) => faults.push({ path: [...path, s, key], message: `${place}: ${cause}` }),
    };
  });
}

function readNumber({ fields, fault }: Entry, key: string, subject: string, rule: Rule): number {
  const value = fields[key];
  if (typeof value === 'number' && rule.holds(value)) return value;
  fault(
    key,
    value === undefined ? `${subject} is missing` : `${subject} ${quote(value)} must be ${rule.words}`,
  );
  return 0;
}

function readPurchases(model: CatalogModel, entries: Entry[]): number[][] {
  return entries.map((entry, s) => {
    const { versions, standbySwitch } = model.subsystems[s];
    const bought = versions.map(() => 0);
    for (const name of Object.keys(entry.fields)) {
      const v = versions.findIndex((version) => version.name === name);
      if (v < 0) entry.fault(name, `there is no version ${quote(name)}`);
      else bought[v] = readNumber(entry, name, `for version ${name}, the count`, COUNT);
    }
    const present = versions.filter((version, v) => version.installed + bought[v] > 0);
    if (standbySwitch !== null && present.length > 1) {
      entry.fault(present[1].name, 'standby has no meaning with more than one version');
    }
    return bought;
  });
}

function readChoice(model: AllocationModel, entry: Entry): Record<string, number> {
  const rules = CHOICE_RULES[model.kind];
  for (const key of Object.keys(entry.fields)) {
    if (!Object.hasOwn(rules, key)) entry.fault(key, `${quote(key)} is not a known field`);
  }
  return Object.fromEntries(
    Object.entries(rules).map(([key, rule]) => [key, readNumber(entry, key, key, rule)]),
  );
}

/** Reads `{ design }` or `{ plan }`. Other fields are ignored, so a whole result can be passed. */
export function readSolution<M extends Model>(model: M, input: unknown): Solution<M> {
  const { design, plan } = fieldsOf(input);
  const faults: Fault[] = [];
  let solution: unknown;
  if (!isCatalogModel(model)) {
    solution = entriesOf(model, design, ['design'], faults).map((entry) => readChoice(model, entry));
  } else if (model.kind === 'redundancy') {
    solution = [readPurchases(model, entriesOf(model, design, ['design'], faults))];
  } else {
    solution = listOf(plan, model.periods.length, ['plan'], 'plan', 'period').map((purchases, t) =>
      readPurchases(model, entriesOf(model, purchases, ['plan', t], faults)),
    );
  }
  if (faults.length > 0) throw new InvalidInputError(faults);
  return solution as Solution<M>;
}
