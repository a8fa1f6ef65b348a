import { scoreOf } from '../../model/goal.js';
import type { Random } from '../../search/random.js';
import type { Choice } from '../catalog-search/choices.js';
import type { Judge } from '../catalog-search/judge.js';
import type { Trail } from './trails.js';

export interface AntSettings {
  exploitation: number;
  controlLevel: number;
}

/** The share of ants that keep the unit which breaks a limit, and so explore the far side of it. */
const OVERSHOOT = 0.2;

/** Builds one design, by adding a unit to the weakest subsystem again and again. */
export class Ant {
  private readonly design: Choice[];
  private readonly losses: number[];
  private readonly totals: number[];

  constructor(
    private readonly judge: Judge,
    private readonly trails: Trail[],
    private readonly settings: AntSettings,
    private readonly random: Random,
  ) {
    const { choices } = judge;
    this.design = choices.codings.map((coding, s) => {
      const genes = coding.lower.map(() => 0);
      for (let n = 0; n < (coding.mixes ? coding.subsystem.minBought : 1); n++) {
        const rank = trails[s].choose(settings.exploitation, random);
        if (coding.mixes) genes[rank] = Math.min(genes[rank] + 1, coding.most[rank]);
        else genes[1] = rank;
      }
      coding.legalise(genes, random);
      return choices.of(s, genes);
    });
    this.losses = this.design.map((choice) => this.lossOf(choice));
    this.totals = judge.limitScales.map((_, r) => this.design.reduce((sum, { uses }) => sum + uses[r], 0));
  }

  private lossOf(choice: Choice): number {
    return this.judge.choices.lossesOf(choice)[0];
  }

  /** The choice with one more unit of this rank (without mixing, of its own version), if that is allowed. */
  private withUnit(choice: Choice, rank: number): Choice | null {
    const { choices } = this.judge;
    const { mixes, upper } = choices.codings[choice.subsystem];
    const gene = mixes ? rank : 0;
    const next = choice.genes[gene] < upper[gene] ? choices.step(choice, gene, 1) : null;
    return next?.legal ? next : null;
  }

  /** Of the versions that can still be added, the one that takes least of the objective or the scarcest resource. */
  private frugalRank(choice: Choice): number {
    const { goal } = this.judge.search.model;
    const { sold, subsystem, mixes, most } = this.judge.choices.codings[choice.subsystem];
    const spent = this.totals.map((total, r) => total / this.judge.limitScales[r]);
    const scarcest = spent.indexOf(Math.max(...spent));
    let [best, least] = [0, Infinity];
    sold.forEach((v, rank) => {
      const { uses, down } = subsystem.versions[v];
      const taken = goal.maximisesAvailability ? (uses[scarcest] ?? 0) : scoreOf(goal, 0, uses);
      const isOpen = !mixes || choice.genes[rank] < most[rank];
      if (isOpen && (taken < least || (taken === least && down < subsystem.versions[sold[best]].down)))
        [best, least] = [rank, taken];
    });
    return best;
  }

  /** The first local search: trades the other units for frugal ones, while the subsystem beats `toBeat`. */
  private economise(start: Choice, frugal: number, toBeat: number): Choice {
    const { choices } = this.judge;
    const { mixes, most } = choices.codings[start.subsystem];
    let choice = start;
    for (let rank = 0; mixes && rank < most.length; rank++) {
      while (rank !== frugal && choice.genes[rank] > 0 && choice.genes[frugal] < most[frugal]) {
        const traded = choices.step(choices.step(choice, rank, -1), frugal, 1);
        if (this.lossOf(traded) >= toBeat) return choice;
        choice = traded;
      }
    }
    return choice;
  }

  private fits(next: Choice): boolean {
    const { uses } = this.design[next.subsystem];
    return this.judge.search.model.goal.limits.every(
      (limit, r) => this.totals[r] + next.uses[r] - uses[r] <= limit,
    );
  }

  /** The weakest subsystem's next choice: by the trails up to the control level, and by frugality beyond. */
  private strengthen(s: number): Choice | null {
    const choice = this.design[s];
    const { exploitation, controlLevel } = this.settings;
    const coding = this.judge.choices.codings[s];
    if (coding.width === 0) return null;
    const isFree = coding.units(choice.genes) < controlLevel + (coding.subsystem.required ?? 1) - 1;
    const drawn = isFree ? this.withUnit(choice, this.trails[s].choose(exploitation, this.random)) : null;
    if (drawn && this.fits(drawn)) return drawn;
    const frugal = this.frugalRank(choice);
    const next = this.withUnit(choice, frugal);
    return next && !isFree
      ? this.economise(next, frugal, this.lossOf(next) < this.losses[s] ? this.losses[s] : 0)
      : next;
  }

  build(): Choice[] {
    const { design, losses, totals } = this;
    const { goal, periods } = this.judge.search.model;
    const isOpen = design.map(() => true);
    for (;;) {
      this.judge.search.stopper.spend(50 + design.length);
      let [weakest, sum] = [-1, 0];
      for (let s = 0; s < losses.length; s++) {
        sum += losses[s];
        if (isOpen[s] && losses[s] > (losses[weakest] ?? 0)) weakest = s;
      }
      const meetsTarget = -Math.expm1(-sum) <= periods[0].allowedUnavailability;
      if (weakest < 0 || (meetsTarget && goal.unavailabilityWeight === 0)) return design;

      const [old, next] = [design[weakest], this.strengthen(weakest)];
      const gain = next ? Math.exp(-sum) * (losses[weakest] - this.lossOf(next)) : 0;
      const pays =
        next &&
        (!meetsTarget ||
          goal.maximisesAvailability ||
          goal.unavailabilityWeight * gain > scoreOf(goal, 0, next.uses) - scoreOf(goal, 0, old.uses));
      if (next && pays && this.fits(next)) {
        next.uses.forEach((amount, r) => (totals[r] += amount - old.uses[r]));
        [design[weakest], losses[weakest]] = [next, this.lossOf(next)];
      } else if (next && pays && !isOpen.includes(false) && this.random.chance(OVERSHOOT)) {
        return design.with(weakest, next);
      } else {
        isOpen[weakest] = false;
      }
    }
  }
}
