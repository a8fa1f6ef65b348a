// An evaluation written straight from docs/problem-format.md. It shares no code with the solver.

const unitUp = (version, time) => {
  if (version.mtbf !== undefined) return version.mtbf / (version.mtbf + version.mttr);
  if (version.failureRate !== undefined) return Math.exp(-version.failureRate * time);
  if (version.weibull) return Math.exp(-((time / version.weibull.scale) ** version.weibull.shape));
  if (version.parts) return version.parts.reduce((up, part) => up * part.availability, 1);
  return version.availability;
};

const millionths = (amount) => Math.round(amount * 1e6);

function convolve(left, right) {
  const sums = new Map();
  for (const [a, p] of left) for (const [b, q] of right) sums.set(a + b, (sums.get(a + b) ?? 0) + p * q);
  return [...sums];
}

/** [capacity, probability] pairs of `count` units of one version. */
function group(problem, subsystem, version, count, hasDemand) {
  const capacity = hasDemand ? millionths(version.capacity) : 1;
  const down = 1 - unitUp(version, problem.missionTime);
  const beta = count >= 2 ? (subsystem.commonCause ?? 0) : 0;
  const one = version.states?.map((state) => [millionths(state.capacity), state.probability]) ?? [
    [0, (1 - beta) * down],
    [capacity, 1 - (1 - beta) * down],
  ];
  let sum = [[0, 1]];
  for (let n = 0; n < count; n++) sum = convolve(sum, one);
  return beta > 0 ? [[0, beta * down], ...sum.map(([c, p]) => [c, p * (1 - beta * down)])] : sum;
}

/** The chance that the subsystem misses each level, owning `counts` bought units. */
function chances(problem, subsystem, counts, demand) {
  const owned = subsystem.versions.map((version, v) => counts[v] + (version.installed ?? 0));
  const k = subsystem.required ?? 1;
  if (subsystem.standby) {
    const v = owned.findIndex((count) => count > 0);
    if (v < 0) return [1];
    const x = k * subsystem.versions[v].failureRate * problem.missionTime;
    let sum = 0;
    for (let j = 0, term = 1; j <= owned[v] - k; term *= (subsystem.standby.switch * x) / ++j) sum += term;
    return [1 - Math.exp(-x) * sum];
  }
  const states = subsystem.versions.reduce(
    (sum, version, v) => convolve(sum, group(problem, subsystem, version, owned[v], Boolean(demand))),
    [[0, 1]],
  );
  return (demand?.map((row) => millionths(row.level)) ?? [k]).map((level) =>
    states.reduce((sum, [capacity, p]) => sum + (capacity < level ? p : 0), 0),
  );
}

const unitsIn = (counts) => counts.reduce((a, b) => a + b, 0);

function purchasesOf(problem, subsystem) {
  const installed = subsystem.versions.reduce((sum, version) => sum + (version.installed ?? 0), 0);
  const most = subsystem.maxUnitsPerPeriod ?? subsystem.maxUnits - installed;
  const least = problem.kind === 'expansion' ? 0 : (subsystem.minUnits ?? 1) - installed;
  let lists = [[]];
  for (const version of subsystem.versions) {
    const counts = Array.from({ length: Math.min(most, version.maxUnits ?? most) + 1 }, (_, n) => n);
    lists = lists
      .flatMap((list) => counts.map((count) => [...list, count]))
      .filter((list) => unitsIn(list) <= most);
  }
  return lists.filter((counts) => {
    const units = unitsIn(counts);
    const present = counts.filter((count, v) => count + (subsystem.versions[v].installed ?? 0) > 0);
    if (units < least || units > most || (subsystem.standby && present.length > 1)) return false;
    return (subsystem.mixing ?? problem.mixing ?? true) || counts.filter(Boolean).length <= 1;
  });
}

function addPurchase(totals, subsystem, counts, worth) {
  subsystem.versions.forEach((version, v) => {
    const factor = subsystem.discounts?.findLast((step) => counts[v] >= step.fromUnits)?.factor ?? 1;
    for (const { uses = {} } of [version, ...(version.parts ?? [])]) {
      for (const [name, amount] of Object.entries(uses)) {
        totals[name] = (totals[name] ?? 0) + counts[v] * amount * (name === 'cost' ? factor * worth : 1);
      }
    }
  });
}

const periodsOf = (problem) => problem.periods ?? [{ year: 0, demand: problem.demand }];

function optionsOf(problem, subsystem) {
  const purchases = purchasesOf(problem, subsystem);
  let options = [{ owned: subsystem.versions.map(() => 0), totals: {}, chances: [], bought: [] }];
  for (const { year, demand } of periodsOf(problem)) {
    options = options.flatMap((before) =>
      purchases.map((counts) => {
        const owned = before.owned.map((count, v) => count + counts[v]);
        const totals = { ...before.totals };
        addPurchase(totals, subsystem, counts, (1 + (problem.interestRate ?? 0)) ** -year);
        const named = subsystem.versions.map(({ name }, v) => [name, counts[v]]).filter(([, n]) => n > 0);
        return {
          owned,
          totals,
          chances: [...before.chances, chances(problem, subsystem, owned, demand)],
          bought: [...before.bought, Object.fromEntries(named)],
        };
      }),
    );
  }
  return options;
}

export const countDesigns = (problem) =>
  problem.subsystems.reduce(
    (n, each) => n * purchasesOf(problem, each).length ** periodsOf(problem).length,
    1,
  );

/** Every allowed design or plan, with its figures and whether it meets the target and limits. */
export function everyDesign(problem) {
  if (countDesigns(problem) === 0) return [];
  let picks = [[]];
  for (const subsystem of problem.subsystems) {
    const options = optionsOf(problem, subsystem);
    picks = picks.flatMap((pick) => options.map((option) => [...pick, option]));
  }
  const periods = periodsOf(problem);
  return picks.map((pick) => {
    const totals = {};
    for (const option of pick)
      for (const name in option.totals) totals[name] = (totals[name] ?? 0) + option.totals[name];
    const byPeriod = periods.map(({ demand = [{ duration: 1 }] }, t) => {
      const missed = demand.map(
        (row, l) => row.duration * pick.reduce((q, option) => q + (1 - q) * option.chances[t][l], 0),
      );
      return missed.reduce((a, b) => a + b) / demand.reduce((sum, row) => sum + row.duration, 0);
    });
    const unavailability = Math.min(1, Math.max(...byPeriod));
    const measures = { ...totals, unavailability };
    const weights = problem.weights ?? { [problem.objective.replace('availability', 'unavailability')]: 1 };
    const plan = periods.map((_, t) => pick.map((option) => option.bought[t]));
    return {
      ...(problem.kind === 'expansion' ? { plan } : { design: plan[0] }),
      availability: 1 - unavailability,
      unavailability,
      totals,
      score: Object.entries(weights).reduce((sum, [name, weight]) => sum + weight * measures[name], 0),
      feasible:
        periods.every((period, t) => 1 - byPeriod[t] >= (period.target ?? problem.target ?? 0) - 1e-12) &&
        Object.entries(problem.limits ?? {}).every(([name, limit]) => totals[name] <= limit * (1 + 1e-9)),
    };
  });
}

const differs = (a, b) => (Math.abs(a - b) > 1e-12 * Math.abs(a) ? a - b : 0);

/** The feasible designs, best first: by objective, then availability, then cost. */
export function ranked(problem) {
  return everyDesign(problem)
    .filter((each) => each.feasible)
    .sort(
      (a, b) =>
        differs(a.score, b.score) ||
        differs(a.unavailability, b.unavailability) ||
        differs(a.totals.cost ?? 0, b.totals.cost ?? 0),
    );
}
