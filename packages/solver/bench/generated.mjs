// Seeded random systems, so that the solver is not measured only on the cases that it was built against.
import { Random } from '../dist/search/random.js';
import { system } from './cases.mjs';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const round = (value, places) => +value.toFixed(places);
const RESOURCES = ['cost', 'weight', 'volume', 'power', 'space'];

/** The best availability within limits that allow about `units` units a subsystem. */
export function binarySystem({
  subsystems,
  versions = 4,
  maxUnits = 6,
  resources = 2,
  places = 2,
  units = 3,
  seed = 1,
}) {
  const random = new Random(seed);
  const names = RESOURCES.slice(0, resources);
  const version = (v) => {
    const quality = random.uniform();
    const uses = names.map((name) => [name, round(3 + 3 * quality + random.between(0, 3), places)]);
    return { name: `${v + 1}`, availability: round(0.8 + 0.17 * quality, 3), uses: Object.fromEntries(uses) };
  };
  return {
    format: 1,
    kind: 'redundancy',
    name: 'Generated binary system',
    objective: 'availability',
    limits: Object.fromEntries(names.map((name) => [name, 6 * units * subsystems])),
    subsystems: times(subsystems, (s) => ({
      name: `S${s + 1}`,
      maxUnits,
      versions: times(versions, version),
    })),
  };
}

/** A year's load with daily and seasonal swings, between 30% and 100% of the peak. */
export function hourlyDemand(hours, peak, seed = 1) {
  const random = new Random(seed);
  const swing = (hour, length) => Math.sin((2 * Math.PI * hour) / length);
  return times(hours, (hour) => ({
    level: round(
      peak * (0.65 + 0.15 * swing(hour, 24) + 0.12 * swing(hour, hours) + random.between(-0.08, 0.08)),
      3,
    ),
    duration: 1,
  }));
}

/** The least cost for a target. Subsystems differ in price by up to a factor of `spread`. */
export function multiStateSystem({
  subsystems,
  versions = 5,
  maxUnits = 8,
  target = 0.99,
  spread = 1,
  places = 1,
  hours,
  seed = 1,
}) {
  const random = new Random(seed);
  const version = (scale) => (v) => {
    const capacity = round(random.between(25, 110), places);
    const availability = round(random.between(0.92, 0.99), 3);
    const cost = round(
      scale * (capacity / 50) ** 0.8 * (1 + 6 * (availability - 0.92)) * random.between(0.9, 1.1),
      3,
    );
    return { name: `${v + 1}`, availability, capacity, uses: { cost } };
  };
  return {
    format: 1,
    kind: 'redundancy',
    name: 'Generated multi-state system',
    objective: 'cost',
    target,
    demand: hours ? hourlyDemand(hours, 100, seed) : system('lev5').demand,
    subsystems: times(subsystems, (s) => ({
      name: `S${s + 1}`,
      maxUnits,
      versions: times(versions, version(spread ** random.uniform())),
    })),
  };
}

/** Such a system over periods three years apart, with demand growing by a tenth of the first period's in each. */
export function expansionSystem({ periods, mixing = false, ...rest }) {
  const { demand, subsystems, ...document } = multiStateSystem({ target: 0.97, ...rest });
  const grown = (t) => demand.map((row) => ({ ...row, level: round(row.level * (1 + t / 10), 3) }));
  return {
    ...document,
    kind: 'expansion',
    mixing,
    interestRate: 0.08,
    periods: times(periods, (t) => ({ year: 3 * t, demand: grown(t) })),
    subsystems: subsystems.map(({ name, versions }) => ({ name, maxUnitsPerPeriod: 6, versions })),
  };
}

export function allocationSystem({ subsystems, seed = 1 }) {
  const random = new Random(seed);
  return {
    format: 1,
    kind: 'reliability-allocation',
    name: 'Generated allocation system',
    objective: 'availability',
    missionTime: 1000,
    limits: { cost: 70 * subsystems, weight: 80 * subsystems, volume: 44 * subsystems },
    subsystems: times(subsystems, (s) => ({
      name: `S${s + 1}`,
      maxUnits: 10,
      alpha: round(random.between(0.5, 8), 2) * 1e-5,
      beta: 1.5,
      weight: round(random.between(6, 9), 1),
      volume: round(random.between(1, 4), 2),
    })),
  };
}
