import { grainOf, ROUNDING } from '../criteria.js';
import { indexes, sum } from '../selection/table.js';
import { THRESHOLDS } from '../thresholds.js';
import { Widening } from '../widening.js';
import { branchWith, scheduleOf, type Branch, type Quest } from './branch.js';
import { guess } from './guess.js';
import type { Pass } from './level-check.js';
import { searchListed } from './listed-search.js';
import { checkMemory, memoryOf, priceOf, type Option, type Source } from './option.js';
import { relax, type Relaxation } from './relax.js';

/** What is known of a branch from earlier passes. */
interface Progress {
  /** Every solution up to this height has been offered. */
  cleared: number;
  relaxation?: Relaxation | null;
  children: Map<string, Progress>;
}

/** A subsystem is cheap, and may be put off, if the slack is this share of its price and others are dearer. */
const COARSE_SLACK = 0.1;
const DEARER = 1.6;
const REMEMBERED_NUMBERS = 4e6;

/** Branch and bound over a plant's subsystems. docs/exact-method.md describes it as a whole. */
class Exploration {
  private remembered = 0;

  constructor(private readonly quest: Quest) {}

  /** Offers every solution of the branch up to `ceiling` that could still matter, in passes of rising height. */
  explore(branch: Branch, progress: Progress, ceiling: () => number): void {
    const { quest } = this;
    const { incumbent } = quest;
    const cutoff = (): number => Math.min(ceiling(), incumbent.cutoff);
    const grain = grainOf(quest.criteria, quest.criteria.objective);
    const widening = new Widening(quest.context.stopper, branch.open.length);
    const clear = (height: number): void => {
      const next = grain > 0 ? (Math.floor(height / grain) + 1) * grain * (1 - 1e-11) : height;
      progress.cleared = Math.max(progress.cleared, height, next);
      if (branch === quest.root) incumbent.raiseBound(progress.cleared);
    };
    const relaxAt = (height: number): void => {
      progress.relaxation = relax(quest, branch, height, (bound) => bound > 0 && clear(bound));
      if (!progress.relaxation) clear(height);
      else if (progress.cleared < cutoff()) guess(quest, branch);
    };

    if (branch === quest.root) guess(quest, branch);
    if (progress.relaxation === undefined && incumbent.cutoff >= 0) relaxAt(incumbent.cutoff);
    while (progress.cleared < cutoff() && cutoff() >= 0) {
      widening.rebase(progress.relaxation?.bound ?? progress.cleared);
      const height = widening.next(progress.cleared, cutoff());
      const validTo = progress.relaxation?.height ?? -1;
      const fitsBadly = quest.criteria.objective.unavailability > 0 && validTo > 4 * height;
      if (validTo < height || fitsBadly) relaxAt(Math.min(incumbent.cutoff, 2 * height));
      if (!progress.relaxation || progress.cleared >= Math.min(height, cutoff())) continue;
      this.runPass(
        { quest, branch, height: () => Math.min(height, cutoff()) },
        progress.relaxation,
        progress,
      );
      clear(Math.min(height, cutoff()));
    }
  }

  /** Lists the options that the slack allows. Cheap subsystems with too many are left to a branch of their own. */
  private runPass(pass: Pass, relaxation: Relaxation, progress: Progress): void {
    const { quest, branch } = pass;
    const { prices, floors, slackAt } = relaxation;
    const slack = slackAt(pass.height());
    if (slack < 0) return;
    const dearest = Math.max(...floors);
    const isCheap = (g: number): boolean => slack > COARSE_SLACK * floors[g] && floors[g] * DEARER < dearest;
    const listings = new Map<Source, Option[] | null>();
    let memory = 0;
    let putOffBelow = -1;
    const lists: Option[][] = [];
    for (const g of indexes(floors.length).sort((a, b) => floors[b] - floors[a])) {
      if (floors[g] <= putOffBelow) break;
      const source = quest.sources[branch.open[g]];
      if (!listings.has(source)) {
        listings.set(
          source,
          source.list(prices, floors[g], slack, isCheap(g) ? THRESHOLDS.cheapListing : Infinity),
        );
      }
      const list = listings.get(source);
      if (!list) putOffBelow = floors[g];
      else if (list.length === 0) return;
      else checkMemory((memory += (lists[g] = list).length * memoryOf(list[0])));
    }

    const listed = indexes(floors.length).filter((g) => lists[g]);
    const subsystems = listed.map((g) => branch.open[g]);
    if (listed.length === floors.length) {
      return searchListed(pass, subsystems, lists, null, (options) =>
        quest.incumbent.offer(scheduleOf(quest.model, branch, options)),
      );
    }
    const listedFloor = sum(listed.map((g) => floors[g]));
    const reserve = {
      priceOf: (option: Option) => priceOf(prices, option),
      most: (height: number) => (listedFloor + slackAt(height)) * (1 + ROUNDING),
    };
    searchListed(
      pass,
      subsystems,
      listed.map((g) => lists[g]),
      reserve,
      (options) => {
        const child = this.childOf(progress, subsystems, options, branch);
        if (child.cleared < pass.height())
          this.explore(branchWith(branch, subsystems, options), child, pass.height);
      },
    );
  }

  private childOf(parent: Progress, subsystems: number[], options: Option[], branch: Branch): Progress {
    const key = JSON.stringify([subsystems, options.map((option) => option.owned)]);
    const known = parent.children.get(key);
    if (known) return known;
    const child = { cleared: -1, children: new Map<string, Progress>() };
    this.remembered +=
      key.length + branch.open.length + sum(branch.loads.map((load) => 200 + 3 * load.weights.length));
    if (this.remembered < REMEMBERED_NUMBERS) parent.children.set(key, child);
    return child;
  }
}

/** Returns once every solution up to the incumbent's cutoff has been offered, or stood in for by one as good. */
export function explore(quest: Quest): void {
  new Exploration(quest).explore(quest.root, { cleared: -1, children: new Map() }, () => Infinity);
}
