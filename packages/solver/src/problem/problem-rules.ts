import { quote, type Path, type Report } from './faults.js';
import { fieldsOf, isFields, itemsOf, numberOf, type Fields } from './loose.js';
import { resourcesOf } from './resources.js';
import { SIZE_LIMITS } from './size-limits.js';
import { checkSubsystem } from './subsystem-rules.js';
import { checkAscending, checkUniqueNames } from './version-rules.js';

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);

/** Looks at list lengths only, so that an oversized document is refused without being read. */
export function checkSize(problem: Fields, report: Report): void {
  const within = (path: Path, count: number, most: number, what: string): boolean => {
    if (count > most) {
      report(
        path,
        `${count.toLocaleString('en-US')} ${what} are more than the limit of ${most.toLocaleString('en-US')}`,
      );
    }
    return count <= most;
  };
  const listsWithin = (field: string, list: string, what: string, most: number, mostInAll: number): void => {
    const counts = itemsOf(problem[field]).map((item) => lengthOf(item[list]));
    counts.forEach((count, index) => within([field, index, list], count, most, what));
    const total = counts.reduce((sum, count) => sum + count, 0);
    within([field], total, mostInAll, `${what} in all`);
  };
  const { demandLevels, demandLevelsInAll, versionsPerSubsystem, versions } = SIZE_LIMITS;
  const [periods, subsystems] = [lengthOf(problem.periods), lengthOf(problem.subsystems)];
  within(['demand'], lengthOf(problem.demand), demandLevels, 'demand levels');
  const periodsFit = within(['periods'], periods, SIZE_LIMITS.periods, 'periods');
  if (periodsFit) listsWithin('periods', 'demand', 'demand levels', demandLevels, demandLevelsInAll);
  if (!within(['subsystems'], subsystems, SIZE_LIMITS.subsystems, 'subsystems')) return;
  listsWithin('subsystems', 'versions', 'versions', versionsPerSubsystem, versions);
  if (periodsFit) {
    const most = Math.floor(SIZE_LIMITS.subsystemsTimesPeriods / subsystems);
    within(['periods'], periods, most, `periods of ${subsystems.toLocaleString('en-US')} subsystems`);
  }
}

function checkGoal(problem: Fields, report: Report): void {
  const resources = resourcesOf(problem);
  if (resources.length > SIZE_LIMITS.resources) {
    report(
      ['subsystems'],
      `${resources.length} resources are more than the limit of ${SIZE_LIMITS.resources}`,
    );
    return;
  }
  const inUse = resources.length
    ? `the resources in use are ${resources.join(', ')}`
    : 'no resource is in use';
  const checkName = (path: Path, name: string, others: string[]): void => {
    if (resources.includes(name) || others.includes(name)) return;
    const alternatives = others.map((other) => `${other}, `).join('') + (others.length ? 'or ' : '');
    report(path, `${path[0]} ${quote(name)} must be ${alternatives}a resource that something uses: ${inUse}`);
  };
  if (typeof problem.objective === 'string') {
    checkName(['objective'], problem.objective, ['availability', 'weighted']);
  }
  for (const name of Object.keys(fieldsOf(problem.limits))) checkName(['limits', name], name, []);
  const weights = fieldsOf(problem.weights);
  for (const name of Object.keys(weights)) checkName(['weights', name], name, ['unavailability']);
  if (problem.objective !== 'weighted') {
    if (isFields(problem.weights)) report(['weights'], 'weights apply only to the objective "weighted"');
  } else if (Object.values(weights).every((weight) => weight === 0)) {
    report(['weights'], 'the objective "weighted" needs weights, at least one of them above 0');
  }
}

function checkDemand(demand: unknown, path: Path, report: Report): void {
  const rows = itemsOf(demand);
  if (rows.length > 0 && rows.every((row) => numberOf(row.duration) === 0)) {
    report(path, 'demand needs at least one duration above 0');
  }
}

/** The rules that span several fields. */
export function checkProblem(problem: Fields, report: Report): void {
  const subsystems = itemsOf(problem.subsystems);
  checkUniqueNames(subsystems, ['subsystems'], report);
  subsystems.forEach((subsystem, index) => checkSubsystem(subsystem, problem, ['subsystems', index], report));
  if (subsystems.length > 0) checkGoal(problem, report);
  checkDemand(problem.demand, ['demand'], report);
  const periods = itemsOf(problem.periods);
  checkAscending(periods, 'year', ['periods'], report);
  periods.forEach((period, index) => checkDemand(period.demand, ['periods', index, 'demand'], report));
}
