import { Random } from '../../../search/random.js';
import { branchWith, type Branch, type Quest } from './branch.js';

/** One neighbourhood may take this share of the work, so that a hard one cannot use it all. */
const SHARE = 1 / 6;

/** Improves the best solution of a long search, by freeing a few subsystems at a time and solving for those. */
export class Improver {
  private readonly random = new Random(1);
  private size = 1;

  constructor(
    private readonly quest: Quest,
    private readonly solveBranch: (branch: Branch) => void,
  ) {}

  run(work: number): void {
    const { quest, random } = this;
    const { stopper } = quest.context;
    const { open } = quest.root;
    const end = stopper.work + work;
    for (
      let tries = 0;
      stopper.work < end && quest.best && open.length > 1 && tries < 20 * open.length;
      tries++
    ) {
      const { best } = quest;
      const freed = new Set<number>();
      while (freed.size < Math.min(Math.round(this.size), open.length - 1)) freed.add(random.pick(open));
      const fixed = open.filter((s) => !freed.has(s));
      stopper.spend(100 * open.length * quest.root.loads.length);
      const branch = branchWith(
        quest.root,
        fixed,
        fixed.map((s) => best[s]),
      );
      const isSolved = stopper.attempt(work * SHARE, () => this.solveBranch(branch));
      // The neighbourhoods grow for as long as they are solved in time.
      this.size = Math.min(open.length, Math.max(1, this.size * (isSolved ? 1.15 : 0.7)));
    }
  }
}
