import { fitnessOf, type Design } from './judge.js';

/** GENITOR's population: ordered by fitness, with at most one design of each kind. */
export class SteadyPopulation {
  readonly members: Design[] = [];
  private readonly byKind = new Map<number, Design>();

  constructor(
    private readonly penalty: number,
    private readonly kindOf: (design: Design) => number,
  ) {}

  /** Of two designs of one kind, the fitter stays. */
  add(design: Design): void {
    const { members, penalty } = this;
    const [kind, fitness] = [this.kindOf(design), fitnessOf(design, penalty)];
    const twin = this.byKind.get(kind);
    if (twin && fitnessOf(twin, penalty) <= fitness) return;
    if (twin) members.splice(members.indexOf(twin), 1);
    let [low, high] = [0, members.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (fitnessOf(members[middle], penalty) <= fitness) low = middle + 1;
      else high = middle;
    }
    members.splice(low, 0, design);
    this.byKind.set(kind, design);
  }

  /** A child that beats the worst member replaces it. If its kind is already there, the population shrinks. */
  cull(child: Design): void {
    const worst = this.members[this.members.length - 1];
    if (fitnessOf(child, this.penalty) >= fitnessOf(worst, this.penalty)) return;
    this.members.pop();
    this.byKind.delete(this.kindOf(worst));
    this.add(child);
  }

  /** Draws one design for each empty place. */
  replenish(size: number, draw: () => Design): void {
    for (let missing = size - this.members.length; missing > 0; missing--) this.add(draw());
  }
}
