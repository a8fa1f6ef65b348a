// The baseline: the same problem as a mixed-integer program, with one binary per undominated option.
import { NOTHING, withUnit } from '../dist/evaluation/distribution.js';
import { addUses } from '../dist/evaluation/subsystem.js';
import { compileModel } from '../dist/model/model.js';
import { parseProblem } from '../dist/problem/validate.js';

/** Every purchase of a subsystem, with its chance of missing each level. */
function optionsOf(model, subsystem) {
  const { goal } = model;
  const levels = subsystem.required === null ? model.periods[0].demand.levels : [subsystem.required];
  const counts = subsystem.versions.map(() => 0);

  const options = [];
  const visit = (first, units, delivery) => {
    const uses = goal.resources.map(() => 0);
    addUses(uses, goal, subsystem, counts);
    if (units >= subsystem.minBought) {
      const missed = (level) =>
        delivery.masses.reduce((sum, mass, i) => sum + (delivery.capacities[i] < level ? mass : 0), 0);
      options.push({ uses, downs: levels.map(missed), counts: [...counts] });
    }
    if (units === subsystem.maxBought) return;
    for (let v = first; v < (subsystem.mixing || units === 0 ? counts.length : first + 1); v++) {
      const unit = subsystem.versions[v];

      counts[v]++;
      visit(v, units + 1, withUnit(delivery, unit, levels.at(-1)));
      counts[v]--;
    }
  };
  visit(0, 0, NOTHING);
  return options;
}

function undominated(options) {
  const valuesOf = (option) => [...option.uses, ...option.downs];
  const kept = [];
  for (const values of options.map((option) => Object.assign(valuesOf(option), { option })).sort(inOrder)) {
    if (!kept.findLast((other) => other.every((value, at) => value <= values[at] * (1 + 1e-12))))
      kept.push(values);
  }
  return kept.map((values) => values.option);
}

const inOrder = (a, b) => a.reduce((sign, value, at) => sign || value - b[at], 0);

const listings = new Map();

/** The undominated options, less those that miss the target on their own. Cases of one system share the listing. */
function listOptions(model, system) {
  const { demand, allowedUnavailability } = model.periods[0];
  const key = `${system} ${model.problem.mixing}`;
  if (!listings.has(key))
    listings.set(
      key,
      model.subsystems.map((each) => undominated(optionsOf(model, each))),
    );
  const isAdmitted = ({ downs }) =>
    downs.reduce((sum, down, l) => sum + demand.weights[l] * down, 0) <=
    Math.min(allowedUnavailability, 1 - 1e-12);
  return listings.get(key).map((options) => options.filter(isAdmitted));
}

/** Losses are scaled up, so that HiGHS's absolute tolerances do not blur them. */
const SCALE = 1e4;
const lossOf = (down) => -Math.log1p(-Math.min(down, 1 - 1e-12));

/**
 * `text(cuts)` is the program in LP format. With one level it is exact. With several, the target is not linear
 * in the losses: it is relaxed by a chord at each level, and designs that miss it are cut off one by one.
 */
export function programFor({ problem, system }) {
  const model = compileModel(parseProblem(problem));
  const { goal } = model;
  const { demand, allowedUnavailability: allowed } = model.periods[0];
  const lists = listOptions(model, system);
  const sumOf = (coefficient) =>
    lists
      .flatMap((list, s) => list.map((option, o) => `+ ${coefficient(option).toFixed(10)} x${s}_${o}`))
      .join(' ');
  const lossAt = (option, l) => SCALE * lossOf(option.downs[l]);

  const rows = lists.map((list, s) => `${list.map((_, o) => `+ x${s}_${o}`).join(' ')} = 1`);
  goal.limits.forEach(
    (limit, r) => limit < Infinity && rows.push(`${sumOf((option) => option.uses[r])} <= ${limit}`),
  );
  if (allowed < 1) {
    const mostDowns = demand.weights.map((_, l) => allowed / demand.weights.slice(l).reduce((a, b) => a + b));
    const slopes = mostDowns.map((down, l) => (demand.weights[l] * down) / lossOf(down));
    rows.push(
      `${sumOf((option) => slopes.reduce((sum, slope, l) => sum + slope * lossAt(option, l), 0))} <= ${SCALE * allowed}`,
    );
  }
  const objective = sumOf((option) =>
    goal.maximisesAvailability ? lossAt(option, 0) : option.uses[goal.resourceWeights.indexOf(1)],
  );
  const binaries = lists.flatMap((list, s) => list.map((_, o) => `x${s}_${o}`));
  const cutOf = (choice) => `${choice.map((o, s) => `+ x${s}_${o}`).join(' ')} <= ${choice.length - 1}`;
  return {
    binaries: binaries.length,
    text: (cuts) =>
      `Minimize\n obj: ${objective}\nSubject To\n${[...rows, ...cuts.map(cutOf)].map((row, at) => ` c${at}: ${row}`).join('\n')}\nBinary\n ${binaries.join(' ')}\nEnd\n`,
    choiceOf: (columns) =>
      lists.map((list, s) => list.findIndex((_, o) => columns[`x${s}_${o}`].Primal > 0.5)),
    designOf: (choice) =>
      choice.map((o, s) =>
        Object.fromEntries(model.subsystems[s].versions.map(({ name }, v) => [name, lists[s][o].counts[v]])),
      ),
  };
}
