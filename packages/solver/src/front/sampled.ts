import { AVAILABILITY } from './outcomes.js';
import type { Ask } from './questions.js';

/** About two seconds for each point; a point that takes longer is kept unproved. */
const WORK = 2e8;
/** Where the limits leave availability open, the samples end this much nearer to 1 than they start. */
const WIDEST_SPAN = 1e-3;
const LEAST_AVAILABILITY_LOSS = Math.LN2;

/** Finds `samples` points for each resource, with the target raised in even steps of unavailability's logarithm. */
export function sampleFront(ask: Ask, axes: number[], samples: number, limits: number[]): void {
  const swept = axes.includes(AVAILABILITY) ? axes.indexOf(AVAILABILITY) : 0;
  const open = axes.map(() => Infinity);
  const leads = axes.flatMap((_, at) => (at === swept ? [] : [at]));
  const starts = leads.map((lead) => ask(lead, open, WORK)?.coordinates[swept] ?? NaN);
  if (starts.some(Number.isNaN)) return;
  let worst = Math.max(...starts);
  const isAvailability = axes[swept] === AVAILABILITY;
  const isBounded = !isAvailability || limits.some(Number.isFinite);
  let best = isBounded ? (ask(swept, open, WORK)?.coordinates[swept] ?? worst) : 0;
  if (isAvailability) {
    worst = Math.min(worst, Math.max(LEAST_AVAILABILITY_LOSS, 4 * best));
    if (!isBounded || best < worst * WIDEST_SPAN ** 3) best = worst * WIDEST_SPAN;
  }
  for (const lead of leads) {
    let reached = Infinity;
    for (let step = 1; step < samples - (isBounded ? 1 : 0); step++) {
      const share = step / (samples - 1);
      const most = isAvailability ? worst * (best / worst) ** share : worst + (best - worst) * share;
      if (reached <= most) continue;
      reached = ask(lead, open.with(swept, most), WORK)?.coordinates[swept] ?? -Infinity;
    }
  }
}
