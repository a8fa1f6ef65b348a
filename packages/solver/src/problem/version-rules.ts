import { quote, type Path, type Report } from './faults.js';
import { isName } from './fields.js';
import { fieldsOf, itemsOf, numberOf, type Fields } from './loose.js';

const FAILURE_FIELDS = ['availability', 'mtbf', 'failureRate', 'weibull', 'states', 'parts'];
const STATE_SUM_TOLERANCE = 1e-6;

/** Words with their own meaning in `objective` and `weights`, and one that JSON objects cannot hold safely. */
export const RESERVED_RESOURCE_NAMES = ['availability', 'unavailability', 'weighted', '__proto__'];

export function checkUniqueNames(items: Fields[], path: Path, report: Report): void {
  const seen = new Set<unknown>();
  items.forEach(({ name }, index) => {
    if (typeof name === 'string' && seen.has(name)) {
      report([...path, index, 'name'], `the name ${quote(name)} is used twice`);
    }
    seen.add(name);
  });
}

function checkResourceNames(uses: unknown, path: Path, report: Report): void {
  for (const resource of Object.keys(fieldsOf(uses))) {
    if (RESERVED_RESOURCE_NAMES.includes(resource) || !isName(resource)) {
      report([...path, 'uses', resource], `${quote(resource)} cannot be the name of a resource`);
    }
  }
}

/** The rules that a version must meet on its own, in a catalog as in a problem. */
export function checkVersion(version: Fields, path: Path, report: Report): void {
  const ways = FAILURE_FIELDS.filter((field) => version[field] !== undefined);
  if (ways.length > 1) {
    report([...path, ways[1]], `${ways.join(' and ')} each state how it fails: keep only one`);
  }
  if ((version.mtbf === undefined) !== (version.mttr === undefined)) {
    const [given, missing] = version.mtbf === undefined ? ['mttr', 'mtbf'] : ['mtbf', 'mttr'];
    report([...path, missing], `${given} needs ${missing} beside it`);
  } else if (ways.length === 0) {
    report(
      [...path, 'availability'],
      'say how it fails, with availability, mtbf and mttr, failureRate, weibull, states or parts',
    );
  }
  checkResourceNames(version.uses, path, report);
  if (version.states !== undefined) {
    const states = itemsOf(version.states);
    const sum = states.reduce((total, state) => total + numberOf(state.probability), 0);
    if (states.length > 0 && Math.abs(sum - 1) > STATE_SUM_TOLERANCE) {
      report([...path, 'states'], `the probabilities of states add up to ${+sum.toPrecision(10)}, not 1`);
    }
  }
  if (version.parts !== undefined) {
    const parts = itemsOf(version.parts);
    checkUniqueNames(parts, [...path, 'parts'], report);
    parts.forEach((part, index) => checkResourceNames(part.uses, [...path, 'parts', index], report));
  }
}

export function checkAscending(items: Fields[], field: string, path: Path, report: Report): void {
  items.forEach((item, index) => {
    const before = index > 0 ? numberOf(items[index - 1][field]) : NaN;
    if (numberOf(item[field]) <= before) {
      report([...path, index, field], `${field} ${quote(item[field])} must be above the ${before} before it`);
    }
  });
}
