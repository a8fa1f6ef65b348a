import type { Range } from '../model/allocation-model.js';
import type { CatalogModel, Schedule } from '../model/catalog-model.js';
import { allowedUnavailability } from '../model/goal.js';
import { isCatalogModel, type AllocationModel, type Model, type Solution } from '../model/model.js';
import type { Path } from '../problem/faults.js';
import { formatAvailability, formatExcess } from '../result/format.js';
import type { Figures, Violation } from '../result/types.js';
import { inRange } from './allocation.js';

type Violate = (code: Violation['code'], path: Path, message: string) => void;

function checkCount(place: string, units: number, { min, max }: Range, path: Path, violate: Violate): void {
  const count = `${place}: ${units} ${units === 1 ? 'unit is' : 'units are'}`;
  if (units < min) violate('units', path, `${count} fewer than the least allowed, ${min}`);
  if (units > max) violate('units', path, `${count} more than the most allowed, ${max}`);
}

function checkSchedule(model: CatalogModel, schedule: Schedule, violate: Violate): void {
  const isPlan = model.kind === 'expansion';
  schedule.forEach((purchases, t) =>
    model.subsystems.forEach((subsystem, s) => {
      const bought = purchases[s];
      const path = isPlan ? ['plan', t, s] : ['design', s];
      const place = subsystem.name + (isPlan ? `, period ${t + 1}` : '');
      const stated = model.problem.subsystems[s];
      const installed = isPlan ? 0 : subsystem.versions.reduce((sum, unit) => sum + unit.installed, 0);
      const range =
        'maxUnits' in stated
          ? { min: stated.minUnits ?? 1, max: stated.maxUnits }
          : { min: 0, max: stated.maxUnitsPerPeriod };
      checkCount(
        place,
        bought.reduce((sum, count) => sum + count, installed),
        range,
        path,
        violate,
      );
      stated.versions.forEach(({ name, maxUnits = Infinity }, v) =>
        checkCount(
          `${place}, version ${name}`,
          bought[v],
          { min: 0, max: maxUnits },
          [...path, name],
          violate,
        ),
      );
      if (!subsystem.mixing && bought.filter((count) => count > 0).length > 1) {
        violate('mixing', path, `${place}: several versions are bought, but mixing is not allowed`);
      }
    }),
  );
}

function checkAllocation(model: AllocationModel, design: Solution<AllocationModel>, violate: Violate): void {
  model.subsystems.forEach((stage, s) => {
    const { units, ...values } = design[s];
    checkCount(
      stage.name,
      units,
      { min: stage.minUnits, max: stage.maxUnits },
      ['design', s, 'units'],
      violate,
    );
    const ranges = new Map<string, unknown>(Object.entries(stage));
    for (const [field, value] of Object.entries(values)) {
      const range = ranges.get(field) as Range;
      if (inRange(value, range)) continue;
      const side =
        value < range.min ? `below the least allowed, ${range.min}` : `above the most allowed, ${range.max}`;
      violate('range', ['design', s, field], `${stage.name}: ${field} ${value} is ${side}`);
    }
  });
}

/** Every rule, limit and target that a solution breaks. */
export function violationsOf<M extends Model>(
  model: M,
  solution: Solution<M>,
  figures: Figures,
): Violation[] {
  const violations: Violation[] = [];
  const violate: Violate = (code, path, message) => violations.push({ code, path, message });
  if (isCatalogModel(model)) checkSchedule(model, solution as Schedule, violate);
  else checkAllocation(model, solution as Solution<AllocationModel>, violate);

  model.goal.resources.forEach((name, r) => {
    if (figures.totals[name] <= model.goal.limits[r]) return;
    const limit = model.problem.limits?.[name] ?? 0;
    violate(
      'limit',
      ['limits', name],
      `${name} ${formatExcess(figures.totals[name], limit)} is above the limit of ${limit}`,
    );
  });
  (figures.periods ?? [{ ...figures, target: model.problem.target }]).forEach((period, t) => {
    if (period.unavailability <= allowedUnavailability(period.target ?? undefined)) return;
    const miss = `availability ${formatAvailability(period.availability, period)} is below the target of ${period.target}`;
    if (figures.periods) violate('target', ['periods', t, 'target'], `period ${t + 1}: ${miss}`);
    else violate('target', ['target'], miss);
  });
  return violations;
}
