import { countDesigns, everyDesign } from './oracle.js';

/** Small seeded dice: a failing case is named by its seed alone. */
export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
  const whole = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    whole,
    chance: (p) => next() < p,
    decimal: (least, most, places) => +(least + next() * (most - least)).toFixed(places),
    pick: (list) => list[whole(0, list.length - 1)],
    list: (count, make) => Array.from({ length: count }, (_, at) => make(at)),
  };
}

function failure(d, style, subsystem) {
  const way = subsystem.standby
    ? 'rate'
    : d.pick(['plain', 'plain', 'plain', 'mtbf', 'rate', 'weibull', 'parts', 'states']);
  if (way === 'mtbf') return { mtbf: d.whole(50, 900), mttr: d.whole(1, 40) };
  if (way === 'rate') return { failureRate: d.decimal(0.0001, 0.006, 4) };
  if (way === 'weibull') return { weibull: { scale: d.whole(200, 900), shape: d.decimal(0.8, 3, 1) } };
  if (way === 'parts') {
    return {
      parts: d.list(2, (at) => ({
        name: `p${at}`,
        availability: d.decimal(0.85, 1, 2),
        uses: { cost: d.whole(0, 2) },
      })),
    };
  }
  if (way === 'states' && style.hasDemand && !subsystem.commonCause) {
    const shares = d.pick([
      [0.05, 0.15, 0.8],
      [0.01, 0.09, 0.9],
      [0, 0.5, 0.5],
    ]);
    return {
      states: shares.map((probability, at) => ({ capacity: at * d.pick([0.2, 0.35, 0.5]), probability })),
    };
  }
  return {
    availability: d.chance(0.06)
      ? d.pick([0, 1])
      : d.decimal(style.leastAvailability, 0.99, style.places + 1),
  };
}

function randomSubsystem(d, style, at) {
  const subsystem = { name: `S${at}` };
  const most = d.whole(1, style.mostUnits);
  if (style.isPlan) subsystem.maxUnitsPerPeriod = most;
  else subsystem.maxUnits = most + 1;
  if (!style.isPlan && d.chance(0.3)) subsystem.minUnits = d.whole(0, most);
  if (!style.hasDemand && d.chance(0.3)) subsystem.required = d.whole(1, most);
  if (d.chance(0.2)) subsystem.mixing = d.chance(0.5);
  if (!style.hasDemand && d.chance(0.15))
    Object.assign(subsystem, { mixing: false, standby: { switch: d.pick([0, 0.5, 0.95, 1]) } });
  else if (d.chance(0.2)) subsystem.commonCause = d.pick([0.05, 0.3, 1]);
  if (d.chance(0.25)) {
    subsystem.discounts = [
      { fromUnits: 2, factor: d.pick([0.9, 0.4]) },
      { fromUnits: 3, factor: d.pick([0.8, 0.3, 1.2]) },
    ];
  }
  const scale = d.pick(style.scales);
  subsystem.versions = d.list(d.whole(1, style.mostVersions), (v) => ({
    name: `v${v}`,
    ...failure(d, style, subsystem),
    ...(style.hasDemand && { capacity: d.pick([0.1, 0.3, 0.4, 0.5, 0.7, 0.8, 1]) }),
    uses: Object.fromEntries(
      style.resources.map((name) => [name, d.chance(0.05) ? 0 : scale * d.decimal(1, 5, style.places)]),
    ),
    ...(d.chance(0.15) && { maxUnits: d.whole(0, 2) }),
    ...((v === 0 || !subsystem.standby) && d.chance(0.12) && { installed: d.whole(1, 2) }),
  }));
  return subsystem;
}

function randomDemand(d, peak) {
  return d.list(d.pick([1, 2, 3, 4, 30]), () => ({
    level: d.chance(0.06) ? d.pick([0, 50]) : d.decimal(0.1, peak, d.pick([1, 2])),
    duration: d.pick([1, 10, 100]),
  }));
}

/** Takes the target and limits from a real design, so that they bind, tie or just miss. */
function withGoal(d, problem, resources) {
  const objective = d.pick(['availability', 'availability', 'weighted', ...resources, resources[0]]);
  const goal = { objective };
  if (objective === 'weighted')
    goal.weights = { unavailability: d.pick([0, 1, 30, 500]), [d.pick(resources)]: d.pick([0.25, 1]) };
  const designs = everyDesign({ ...problem, ...goal });
  if (designs.length === 0) return { ...problem, ...goal };
  const model = d
    .list(d.whole(1, 6), () => d.pick(designs))
    .sort((a, b) => b.availability - a.availability)[0];
  if (d.chance(objective === 'availability' ? 0.3 : 0.85)) {
    goal.target = Math.min(1, d.pick([model.availability, +model.availability.toFixed(2)]));
  }
  const limited = resources.filter(() => d.chance(objective === 'availability' ? 0.8 : 0.35));
  goal.limits = Object.fromEntries(
    limited.map((name) => [name, model.totals[name] * d.pick([1, 1, 0.8, 1.1])]),
  );
  if (problem.periods && goal.target && d.chance(0.3))
    d.pick(problem.periods).target = +(goal.target * 0.8).toFixed(3);
  return { ...problem, ...goal };
}

/** A problem that combines the features at random, with at most `mostDesigns` designs. */
export function randomProblem(seed, kind = 'redundancy', mostDesigns = 3000) {
  const d = dice(seed);
  const isPlan = kind === 'expansion';
  for (;;) {
    const style = {
      isPlan,
      hasDemand: isPlan || d.chance(0.5),
      resources: d.pick([['cost'], ['cost'], ['cost', 'weight'], ['weight', 'cost', 'space']]),
      places: d.pick([0, 2]),
      scales: d.pick([[1], [1], [1, 10, 100]]),
      leastAvailability: d.pick([0.5, 0.9]),
      mostUnits: d.pick(isPlan ? [1, 2, 3] : [2, 4, 7]),
      mostVersions: d.pick(isPlan ? [2, 3] : [2, 3, 6]),
    };
    const subsystems = d.list(d.whole(1, isPlan ? 3 : 5), (at) => randomSubsystem(d, style, at));
    if (d.chance(0.15)) subsystems.push({ ...subsystems[0], name: 'Twin' });
    const problem = {
      format: 1,
      kind,
      name: `Random ${seed}`,
      mixing: d.chance(0.6),
      missionTime: 100,
      subsystems,
    };
    if (isPlan) {
      problem.interestRate = d.pick([0, 0.1, 0.3]);
      problem.periods = d.list(d.whole(1, 3), (t) => ({
        year: 2 * t,
        demand: randomDemand(d, 0.6 + 0.4 * t),
      }));
    } else if (style.hasDemand) {
      problem.demand = randomDemand(d, 1.2);
    }
    if (countDesigns(problem) <= mostDesigns) return withGoal(d, problem, style.resources);
  }
}

/** REDOUBT_TEST_SEEDS multiplies the number of random problems, for a deeper search for faults. */
export function seeds(count) {
  return Array.from({ length: count * Number(process.env.REDOUBT_TEST_SEEDS ?? 1) }, (_, at) => at + 1);
}
