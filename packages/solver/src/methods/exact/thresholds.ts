/**
 * Sizes at which the search changes tactics. They decide its speed, never its answer: the tests lower them
 * to send small problems down the paths that large ones take.
 */
export const THRESHOLDS = {
  /** A subsystem with at most this many purchases is listed whole, once. */
  smallListing: 260,
  /** The largest listing by budget that is kept between calls. */
  pooledListing: 12_000,
  /** A cheap subsystem whose listing takes more than this is put off. */
  cheapListing: 1_500,
  /** Fewer partial options than this are quicker to carry along than to compare. */
  fewMixes: 100,
  /** With fewer combinations than e to this power, searching is quicker than tightening first. */
  smallSearch: 14,
  /** Below this many nodes, remembering searched totals costs more than it saves. */
  nodesBeforeMerging: 5_000,
  staircaseSteps: 4096,
  /** How many solutions may tie with the best before ties get a search of their own. */
  ties: 24,
  guessRounds: 8,
  /** From this many periods on, good plans are sketched before any is proved. */
  longPlan: 7,
  /** So are other plans and multi-state mixes, if the first exact bound takes more work than this. */
  quickRelaxation: 6e6,
  /** A pass that takes this much work is followed by a share of it in improving the best solution. */
  longPass: 4e6,
  /** The work that a front may spend on merging subsystems, before it asks for its points one by one. */
  mergingWork: 2e8,
};
