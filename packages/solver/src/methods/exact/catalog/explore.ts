import { Stopped } from '../../../search/stopping.js';
import { grainOf, ROUNDING } from '../criteria.js';
import { indexes, sum } from '../selection/table.js';
import { THRESHOLDS } from '../thresholds.js';
import { Widening } from '../widening.js';
import { branchWith, offer, type Branch, type Quest } from './branch.js';
import { guess } from './guess.js';
import { Improver } from './improve.js';
import type { Pass } from './level-check.js';
import { searchListed } from './listed-search.js';
import { checkMemory, memoryOf, priceOf, type Option, type Source } from './option.js';
import { relax, type Relaxation } from './relax.js';
import { sketchIfLarge } from './sketch.js';

/** What is known of a branch from earlier passes. */
interface Progress {
  /** Every solution up to this height has been offered. */
  cleared: number;
  relaxation?: Relaxation | null;
  children: Map<string, Progress>;
  /** The more work the children take, the more a longer listing, which would spare them, is worth. */
  workInChildren: number;
}

const noProgress = (): Progress => ({ cleared: -1, children: new Map(), workInChildren: 0 });

/** A subsystem is cheap, and may be put off, if the slack is this share of its price and others are dearer. */
const COARSE_SLACK = 0.1;
const DEARER = 1.6;
const WORK_PER_LISTED = 300;
const IMPROVING_SHARE = 0.4;
const LAST_IMPROVING = 1e8;
const REMEMBERED_NUMBERS = 4e6;

/** Branch and bound over a plant's subsystems. docs/exact-method.md describes it as a whole. */
class Exploration {
  private remembered = 0;

  private readonly improver: Improver;

  constructor(private readonly quest: Quest) {
    // A neighbourhood is searched for better solutions only: its ties would be offered again and again.
    const better = (): number => quest.incumbent.cutoff * (1 - 1e-9);
    this.improver = new Improver(quest, (branch) => this.explore(branch, noProgress(), better));
  }

  run(): void {
    try {
      this.explore(this.quest.root, noProgress(), () => Infinity);
    } catch (error) {
      // No proof fits in memory, but a better solution still might.
      if (error instanceof Stopped && error.reason === 'memory limit') this.improver.run(LAST_IMPROVING);
      throw error;
    }
  }

  /** Offers every solution of the branch up to `ceiling` that could still matter, in passes of rising height. */
  private explore(branch: Branch, progress: Progress, ceiling: () => number): void {
    const { quest } = this;
    const { incumbent } = quest;
    const { stopper } = quest.context;
    const cutoff = (): number => Math.min(ceiling(), incumbent.cutoff);
    const grain = grainOf(quest.criteria, quest.criteria.objective);
    const widening = new Widening(stopper, branch.open.length);
    const clear = (height: number): void => {
      const next = grain > 0 ? (Math.floor(height / grain) + 1) * grain * (1 - 1e-11) : height;
      progress.cleared = Math.max(progress.cleared, height, next);
      if (branch === quest.root) incumbent.raiseBound(progress.cleared);
    };
    let guessedFrom = '';
    const guessAnew = (): void => {
      const sizes = branch.open.map((s) => quest.sources[s].known.length).join();
      if (sizes !== guessedFrom) guess(quest, branch);
      guessedFrom = sizes;
    };
    const relaxAt = (height: number): void => {
      progress.relaxation = relax(quest, branch, height, (bound) => bound > 0 && clear(bound));
      if (!progress.relaxation) clear(height);
      else if (progress.cleared < cutoff()) guessAnew();
    };
    const relaxFirst = (): void => {
      if (progress.relaxation === undefined && incumbent.cutoff >= 0) relaxAt(incumbent.cutoff);
    };

    if (branch === quest.root) {
      guessAnew();
      sketchIfLarge(quest, {
        attempt: (work) => stopper.attempt(work, relaxFirst),
        isRaised: () => progress.cleared > 0,
      });
    }
    relaxFirst();
    while (progress.cleared < cutoff() && cutoff() >= 0) {
      widening.rebase(progress.relaxation?.bound ?? progress.cleared);
      const height = widening.next(progress.cleared, cutoff());
      const validTo = progress.relaxation?.height ?? -1;
      const fitsBadly = quest.criteria.objective.unavailability > 0 && validTo > 4 * height;
      if (validTo < height || fitsBadly) relaxAt(Math.min(incumbent.cutoff, 2 * height));
      if (!progress.relaxation || progress.cleared >= Math.min(height, cutoff())) continue;
      const { work } = stopper;
      this.runPass(
        { quest, branch, height: () => Math.min(height, cutoff()) },
        progress.relaxation,
        progress,
      );
      clear(Math.min(height, cutoff()));
      if (branch === quest.root && progress.cleared < cutoff() && stopper.work - work > THRESHOLDS.longPass) {
        this.improver.run((stopper.work - work) * IMPROVING_SHARE);
      }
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
    const effort = THRESHOLDS.cheapListing + progress.workInChildren / WORK_PER_LISTED;
    const listings = new Map<Source, Option[] | null>();
    let memory = 0;
    let putOffBelow = -1;
    const lists: Option[][] = [];
    for (const g of indexes(floors.length).sort((a, b) => floors[b] - floors[a])) {
      if (floors[g] <= putOffBelow) break;
      const source = quest.sources[branch.open[g]];
      if (!listings.has(source)) {
        listings.set(source, source.list(prices, floors[g], slack, isCheap(g) ? effort : Infinity));
      }
      const list = listings.get(source);
      if (!list) putOffBelow = floors[g];
      else if (list.length === 0) return;
      else checkMemory((memory += (lists[g] = list).length * memoryOf(list[0])));
    }

    const listed = indexes(floors.length).filter((g) => lists[g]);
    const subsystems = listed.map((g) => branch.open[g]);
    if (listed.length === floors.length) {
      return searchListed(pass, subsystems, lists, null, (options) => offer(quest, branch, options));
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
        if (child.cleared >= pass.height()) return;
        const { work } = quest.context.stopper;
        this.explore(branchWith(branch, subsystems, options), child, pass.height);
        progress.workInChildren += quest.context.stopper.work - work;
      },
    );
  }

  private childOf(parent: Progress, subsystems: number[], options: Option[], branch: Branch): Progress {
    const key = JSON.stringify([subsystems, options.map((option) => option.owned)]);
    const known = parent.children.get(key);
    if (known) return known;
    const child = noProgress();
    this.remembered +=
      key.length + branch.open.length + sum(branch.loads.map((load) => 200 + 3 * load.weights.length));
    if (this.remembered < REMEMBERED_NUMBERS) parent.children.set(key, child);
    return child;
  }
}

/** Returns once every solution up to the incumbent's cutoff has been offered, or stood in for by one as good. */
export function explore(quest: Quest): void {
  new Exploration(quest).run();
}
