import type { Stopper } from '../../../search/stopping.js';
import { dot, ROUNDING } from '../criteria.js';
import { THRESHOLDS } from '../thresholds.js';
import { inSearchOrder, rowBounds, slackOf, viableOptions, type Layer, type RowBound } from './layers.js';
import { Seen } from './seen.js';
import { leastWithin } from './staircase.js';
import { leastOf, sum, type Table } from './table.js';

/** Says whether a branch may go on after taking an option. Branches are entered depth first. */
export type BranchCheck = (depth: number, option: number) => boolean;

export interface Combination {
  table: Table;
  multipliers: number[];
  /** The rows' limits. Read again after each `visit`, when they may have fallen. */
  most(): number[];
  /** Gets one option index per group. */
  visit(choice: number[]): void;
  /** A further test, for what the rows leave out. */
  checkFor?(layers: Layer[]): BranchCheck;
  /** True when only the row totals tell choices apart, so that one choice per total is enough. */
  mergesEqualTotals?: boolean;
  /** Else: for each group the first group identical to it, so that one order of their options is enough. */
  twins?: number[];
}

class DepthFirstSearch {
  private readonly rows: number;
  private readonly bounds: RowBound[];
  private readonly check: BranchCheck | undefined;
  /** By depth, then row: the totals of the branch so far, and the least that the rest can add. */
  private readonly sums: Float64Array;
  private readonly leastAhead: Float64Array;
  private readonly candidates: Int32Array[];
  private readonly margins: Float64Array[];
  private readonly taken: Int32Array;
  private readonly leastPrice: number;
  private readonly most: Float64Array;
  /** For each row bound, the priced limits of the other rows. */
  private readonly mostOfOthers: Float64Array;
  private slack = 0;
  private visits = 0;
  private nodes = 0;
  private seen: Seen | undefined;

  constructor(
    private readonly task: Combination,
    private readonly layers: Layer[],
    slack: number,
    private readonly stopper: Stopper,
  ) {
    const rows = (this.rows = task.table.rows);
    const from = layers.findIndex((layer) => layer.options.length > 1) + 1;
    this.bounds = from > 0 ? rowBounds(layers, from, task.most(), task.multipliers, slack, stopper) : [];
    this.check = task.checkFor?.(layers);
    this.sums = new Float64Array((layers.length + 1) * rows);
    this.leastAhead = new Float64Array(this.sums.length);
    for (let at = layers.length * rows - 1; at >= 0; at--) {
      this.leastAhead[at] =
        this.leastAhead[at + rows] + leastOf(layers[Math.floor(at / rows)].values, at % rows, rows);
    }
    this.candidates = layers.map((layer) => new Int32Array(layer.options.length));
    this.margins = layers.map((layer) => new Float64Array(layer.options.length));
    this.taken = new Int32Array(layers.length);
    this.leastPrice = sum(layers.map((layer) => layer.leastPrice));
    this.most = new Float64Array(rows);
    this.mostOfOthers = new Float64Array(this.bounds.length);
    this.readLimits();
  }

  private readLimits(): void {
    const { multipliers } = this.task;
    const most = this.task.most();
    this.slack = slackOf(most, multipliers, this.leastPrice);
    this.most.set(most.map((limit) => limit * (1 + ROUNDING)));
    this.mostOfOthers.set(this.bounds.map(({ row }) => dot(multipliers.with(row, 0), this.most)));
  }

  /** Writes the sums after taking an option, and gives the room that the tightest bound then leaves. */
  private take(depth: number, option: number): number {
    const { rows, sums, most, bounds } = this;
    const { multipliers } = this.task;
    const { values } = this.layers[depth];
    const next = (depth + 1) * rows;
    let price = 0;
    for (let k = 0; k < rows; k++) {
      const total = sums[next - rows + k] + values[option * rows + k];
      if (total + this.leastAhead[next + k] > most[k]) return -1;
      sums[next + k] = total;
      price += multipliers[k] * total;
    }
    let margin = Infinity;
    for (let b = 0; b < bounds.length; b++) {
      const { row, stairs } = bounds[b];
      if (stairs[depth + 1] === undefined) break;
      const total = sums[next + row];
      const ahead = leastWithin(stairs[depth + 1], most[row] - total);
      const room = this.mostOfOthers[b] - ahead - (price * (1 - ROUNDING) - multipliers[row] * total);
      if (!(room >= 0)) return -1;
      if (room < margin) margin = room;
    }
    return margin;
  }

  /** Lists the options that pass the bounds, most promising first. */
  private rank(depth: number, spent: number): number {
    const { reduced, group } = this.layers[depth];
    const { twins } = this.task;
    const candidates = this.candidates[depth];
    const margins = this.margins[depth];
    const followsTwin =
      twins !== undefined && depth > 0 && twins[this.layers[depth - 1].group] === twins[group];
    let count = 0;
    let option = followsTwin ? this.taken[depth - 1] : 0;
    for (; option < reduced.length && spent + reduced[option] <= this.slack; option++) {
      const margin = this.take(depth, option);
      if (margin < 0) continue;
      if (count > 1000) this.stopper.spend(count >> 3);
      let at = count++;
      for (; at > 0 && margins[at - 1] < margin; at--) {
        margins[at] = margins[at - 1];
        candidates[at] = candidates[at - 1];
      }
      margins[at] = margin;
      candidates[at] = option;
    }
    this.stopper.countEvaluation(4 + option * (2 + this.rows));
    return count;
  }

  descend(depth: number, spent: number): void {
    const { layers, rows, sums, task } = this;
    if (depth === layers.length) {
      const choice = new Array<number>(depth);
      layers.forEach((layer, d) => (choice[layer.group] = layer.options[this.taken[d]]));
      task.visit(choice);
      this.visits++;
      this.readLimits();
      return;
    }
    if (++this.nodes === THRESHOLDS.nodesBeforeMerging && task.mergesEqualTotals)
      this.seen = new Seen(task.most());
    const { reduced, values, options } = layers[depth];
    const count = this.rank(depth, spent);
    const visits = this.visits;
    const next = (depth + 1) * rows;
    for (let at = 0; at < count; at++) {
      const option = this.candidates[depth][at];
      if (this.visits === visits) {
        for (let k = 0; k < rows; k++) sums[next + k] = sums[next - rows + k] + values[option * rows + k];
      } else if (spent + reduced[option] > this.slack || this.take(depth, option) < 0) {
        continue;
      }
      if (option > 0 && this.seen?.covers(depth + 1, sums, next)) continue;
      if (this.check && !this.check(depth, options[option])) continue;
      this.taken[depth] = option;
      this.descend(depth + 1, spent + reduced[option]);
    }
  }
}

/** Visits every choice of one option per group that keeps all rows. */
export function combine(task: Combination, stopper: Stopper): void {
  const { layers, slack } = viableOptions(task.table, task.most(), task.multipliers);
  if (layers.some((layer) => layer.options.length === 0)) return;
  new DepthFirstSearch(task, inSearchOrder(layers, slack, task.twins), slack, stopper).descend(0, 0);
}
