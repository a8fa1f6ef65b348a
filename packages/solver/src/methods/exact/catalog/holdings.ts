import { withUnit, type Distribution } from '../../../evaluation/distribution.js';
import { ceilingOf } from '../../../evaluation/schedule.js';
import { deliveryOf } from '../../../evaluation/subsystem.js';
import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { shortfallOf } from './dominance.js';
import { checkMemory, countsOf, type Context, type Owned } from './option.js';
import { profileOf, type Profile } from './profile.js';

/** What a subsystem owns at some time, however it came by it. */
export interface Holding {
  owned: Owned;
  delivery: Distribution;
  shortfall: number;
  /** By version: this with one more unit. */
  next: (Holding | undefined)[];
  /** By period. */
  profiles: (Profile | undefined)[];
  /** Scratch space for the search that is under way. */
  stamp: number;
  slot: number;
}

function withOneMore(owned: Owned, version: number): Owned {
  let at = 0;
  while (at < owned.length && owned[at] < version) at += 2;
  return owned[at] === version ? owned.with(at + 1, owned[at + 1] + 1) : owned.toSpliced(at, 0, version, 1);
}

/** The holdings of one subsystem, each worked out once, when it is first reached. */
export class Holdings {
  readonly ceiling: number;
  empty: Holding;
  private readonly byKey = new Map<string, Holding>();
  private memory = 0;
  private charged = 0;

  constructor(
    private readonly model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly context: Context,
  ) {
    this.ceiling = ceilingOf(model);
    this.empty = this.create([]);
  }

  plus(holding: Holding, version: number): Holding {
    const known = holding.next[version];
    if (known) return known;
    const owned = withOneMore(holding.owned, version);
    const key = owned.join();
    this.context.stopper.spend(30);
    checkMemory((this.memory += 4));
    if (!this.byKey.has(key)) {
      const unit = this.subsystem.versions[version];
      const delivery =
        this.subsystem.commonCause > 0 ? undefined : withUnit(holding.delivery, unit, this.ceiling);
      this.byKey.set(key, this.create(owned, delivery));
    }
    return (holding.next[version] = this.byKey.get(key) as Holding);
  }

  profile(holding: Holding, period: number): Profile {
    const known = holding.profiles[period];
    if (known) return known;
    const profile = profileOf(holding.delivery, this.model.periods[period].demand.levels);
    this.context.stopper.spend(10 + holding.delivery.masses.length);
    checkMemory((this.memory += 10 + 1.5 * profile.length));
    return (holding.profiles[period] = profile);
  }

  /** Call between searches. Keeps the holdings for the next one if the problem's memory allows. */
  settle(): void {
    this.context.spareMemory -= this.memory - this.charged;
    this.charged = this.memory;
    if (this.context.spareMemory >= 0) return;
    this.context.spareMemory += this.charged;
    this.memory = this.charged = 0;
    this.byKey.clear();
    this.empty = this.create([], this.empty.delivery);
  }

  private create(owned: Owned, known?: Distribution): Holding {
    const { subsystem, ceiling } = this;
    const { stopper } = this.context;
    const delivery =
      known ?? deliveryOf(subsystem, countsOf(owned, subsystem.versions.length), ceiling, stopper.spend);
    stopper.countEvaluation(30 + 2 * delivery.masses.length);
    this.memory += 90 + subsystem.versions.length + 3 * delivery.masses.length;
    return {
      owned,
      delivery,
      shortfall: shortfallOf(delivery, ceiling),
      next: [],
      profiles: [],
      stamp: 0,
      slot: 0,
    };
  }
}
