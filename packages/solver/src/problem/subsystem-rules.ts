import type { Path, Report } from './faults.js';
import { fieldsOf, itemsOf, numberOf, type Fields } from './loose.js';
import { checkAscending, checkUniqueNames, checkVersion } from './version-rules.js';

const hasDemand = (problem: Fields): boolean => problem.kind === 'expansion' || problem.demand !== undefined;

function checkVersionInProblem(version: Fields, problem: Fields, path: Path, report: Report): void {
  if (!hasDemand(problem)) {
    if (version.states !== undefined) report([...path, 'states'], 'states needs a demand curve');
  } else if (version.capacity === undefined && version.states === undefined) {
    report([...path, 'capacity'], 'capacity is missing: it is needed with a demand curve');
  }
  if (problem.missionTime !== undefined) return;
  for (const field of ['failureRate', 'weibull']) {
    if (version[field] !== undefined) report([...path, field], `${field} needs the problem's missionTime`);
  }
}

function checkStandby(subsystem: Fields, problem: Fields, path: Path, report: Report): void {
  const here = [...path, 'standby'];
  const versions = itemsOf(subsystem.versions);
  if (hasDemand(problem)) report(here, 'standby cannot be combined with demand');
  if (subsystem.commonCause !== undefined) report(here, 'standby cannot be combined with commonCause');
  if (versions.length > 1 && (subsystem.mixing ?? problem.mixing) !== false) {
    report(here, 'standby cannot be combined with mixing: set mixing to false for this subsystem');
  }
  if (versions.filter((version) => numberOf(version.installed) > 0).length > 1) {
    report(here, 'standby needs one version at a time, but several have installed units');
  }
  versions.forEach((version, index) => {
    if (version.failureRate === undefined) {
      report([...path, 'versions', index, 'failureRate'], 'standby needs a failureRate for each version');
    }
  });
}

function checkCatalogSubsystem(subsystem: Fields, problem: Fields, path: Path, report: Report): void {
  const versions = itemsOf(subsystem.versions);
  checkUniqueNames(versions, [...path, 'versions'], report);
  checkAscending(itemsOf(subsystem.discounts), 'fromUnits', [...path, 'discounts'], report);
  versions.forEach((version, index) => {
    const versionPath = [...path, 'versions', index];
    checkVersion(version, versionPath, report);
    checkVersionInProblem(version, problem, versionPath, report);
    if (version.states !== undefined && numberOf(subsystem.commonCause) > 0) {
      report(
        [...versionPath, 'states'],
        'states cannot be combined with commonCause, which is for two-state units',
      );
    }
  });
  const required = numberOf(subsystem.required);
  if (required > 1 && hasDemand(problem)) {
    report([...path, 'required'], 'required cannot be combined with demand, where capacities decide');
  } else if (required > numberOf(subsystem.maxUnits)) {
    report([...path, 'required'], `required ${required} is above maxUnits ${subsystem.maxUnits}`);
  }
  if (subsystem.standby !== undefined) checkStandby(subsystem, problem, path, report);
}

function checkAllocationSubsystem(subsystem: Fields, path: Path, report: Report): void {
  for (const field of ['availability', 'failureRate', 'repairRate']) {
    const { min, max } = fieldsOf(subsystem[field]);
    if (numberOf(min) > numberOf(max)) {
      report([...path, field, 'min'], `${field}.min ${min} is above ${field}.max ${max}`);
    }
  }
  if (fieldsOf(subsystem.availability).min === 1) {
    report(
      [...path, 'availability', 'min'],
      'availability.min must be below 1: a perfect unit has no finite cost',
    );
  }
}

export function checkSubsystem(subsystem: Fields, problem: Fields, path: Path, report: Report): void {
  const least = numberOf(subsystem.minUnits ?? 1);
  const most = numberOf(subsystem.maxUnits);
  if (most >= 0 && least > most) report([...path, 'minUnits'], `minUnits ${least} is above maxUnits ${most}`);
  if (problem.kind === 'redundancy' || problem.kind === 'expansion') {
    checkCatalogSubsystem(subsystem, problem, path, report);
  } else {
    checkAllocationSubsystem(subsystem, path, report);
  }
}
