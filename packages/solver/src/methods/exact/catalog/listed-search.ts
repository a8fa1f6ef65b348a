import { maxLossAt } from '../criteria.js';
import { limitsAt, rowsFor, type Row } from '../rows.js';
import { combine } from '../selection/combine.js';
import { viableOptions } from '../selection/layers.js';
import { limitsOf, multipliersFor } from '../selection/multipliers.js';
import { sum, type Table } from '../selection/table.js';
import { THRESHOLDS } from '../thresholds.js';
import { expectedGap } from '../widening.js';
import { undominated } from './dominance.js';
import { levelCheck, type Pass } from './level-check.js';
import { isSingleLevel, LevelShape, openBox } from './load.js';
import { isAdmitted, tableOf, type Option } from './option.js';
import { tighten } from './tighten.js';

/** A row of its own for the subsystems that are left out of a search: they need their share of the price. */
export interface Reserve {
  priceOf(option: Option): number;
  most(height: number): number;
}

const MOST_ROUNDS = 6;

function withReserve({ rows, groups }: Table, lists: Option[][], reserve: Reserve): Table {
  const widened = groups.map((group, g) => {
    const values = new Float64Array(lists[g].length * (rows + 1));
    lists[g].forEach((option, o) => {
      values[o * (rows + 1)] = reserve.priceOf(option);
      for (let k = 0; k < rows; k++) values[o * (rows + 1) + 1 + k] = group[o * rows + k];
    });
    return values;
  });
  return { rows: rows + 1, groups: widened };
}

/** For each list, the first that holds the same options for an identical subsystem. */
function twinsAmong(kinds: number[], lists: Option[][]): number[] {
  const firsts = new Map<number, number>();
  return kinds.map((kind, g) => {
    const first = firsts.get(kind) ?? g;
    firsts.set(kind, first);
    return lists[first].length === lists[g].length &&
      lists[g].every((option, o) => option === lists[first][o])
      ? first
      : g;
  });
}

/** Visits the combinations of listed options, one per subsystem in `subsystems`, that can lie within the pass. */
export function searchListed(
  pass: Pass,
  subsystems: number[],
  listed: Option[][],
  reserve: Reserve | null,
  visit: (options: Option[]) => void,
): void {
  const { quest, branch } = pass;
  const { criteria, context } = quest;
  const { stopper } = context;
  const height = pass.height();
  const isLinear =
    branch.loads.every(isSingleLevel) &&
    [criteria.objective, ...criteria.caps].every(
      (each) => each.unavailability === 0 || !each.resources.some(Boolean),
    );
  const boxes = branch.loads.map(openBox);
  let lists = listed;
  let lastSlack = Infinity;
  for (let round = 0; ; round++) {
    const shapes = branch.loads.map((load, t) => {
      stopper.spend(10 * load.weights.length);
      return new LevelShape(load, maxLossAt(criteria, t, height, branch.used), boxes[t]);
    });
    if (round === 0) {
      lists = lists.map((list) =>
        undominated(
          list.filter((option) => isAdmitted(shapes, option)),
          shapes,
          context,
        ),
      );
      if (lists.some((list) => list.length === 0)) return;
    }
    let rows: Row[] = rowsFor(criteria, branch.used, shapes);
    let table = tableOf(lists, rows, (t, profile) => shapes[t].strainOf(profile), stopper);
    if (reserve) {
      rows = [{ weights: rows[0].weights.map(() => 0), isObjective: false, most: reserve.most }, ...rows];
      table = withReserve(table, lists, reserve);
    }
    const limits = limitsOf(rows, height);
    if (limits.most.some((limit) => limit < 0)) return;
    const multipliers = multipliersFor(table, limits, stopper, expectedGap(lists.length) / 200);

    if (
      !isLinear &&
      round < MOST_ROUNDS &&
      sum(lists.map((list) => Math.log(list.length))) > THRESHOLDS.smallSearch
    ) {
      const { layers, slack } = viableOptions(table, limits.most, multipliers);
      if (layers.some((layer) => layer.options.length === 0)) return;
      if (slack < 0.85 * lastSlack || round === 0) {
        lastSlack = slack;
        tighten(boxes, branch.loads, lists, layers, slack, stopper);
        lists = layers.map((layer) => layer.options.map((o) => lists[layer.group][o]));
        continue;
      }
    }

    // Totals tell choices apart only if availability and the cost that breaks ties are among the rows.
    const isInRows = (feature: number): boolean =>
      rows.some((row) => row.weights[feature] > 0 && row.weights.filter(Boolean).length === 1);
    const mergesEqualTotals =
      context.keep === 1 &&
      isLinear &&
      !reserve &&
      branch.loads.length === 1 &&
      [...context.relevant, branch.used.length].every(isInRows);
    return combine(
      {
        table,
        multipliers,
        mergesEqualTotals,
        twins:
          context.keep === 1 && !mergesEqualTotals
            ? twinsAmong(
                subsystems.map((s) => quest.twins[s]),
                lists,
              )
            : undefined,
        most: () => limitsAt(rows, pass.height()),
        checkFor: isLinear ? undefined : (layers) => levelCheck(pass, lists, rows, multipliers, layers),
        visit: (choice) => visit(choice.map((o, g) => lists[g][o])),
      },
      stopper,
    );
  }
}
