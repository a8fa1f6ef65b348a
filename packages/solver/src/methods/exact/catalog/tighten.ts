import type { Stopper } from '../../../search/stopping.js';
import type { Layer } from '../selection/layers.js';
import { probesOf } from './level-check.js';
import type { Load, LossBox } from './load.js';
import type { Option } from './option.js';
import { lossAt } from './profile.js';

/** At most how large the sum of one value per layer can be while reduced prices add up to `slack` or less. */
function largestSum(values: number[][], layers: Layer[], slack: number, stopper: Stopper): number {
  const boundAt = (rate: number): { bound: number; spent: number } => {
    let [bound, spent] = [rate > 0 ? rate * slack : 0, 0];
    layers.forEach(({ reduced }, d) => {
      let best = 0;
      for (let o = 1; o < reduced.length; o++) {
        if (values[d][o] - rate * reduced[o] > values[d][best] - rate * reduced[best]) best = o;
      }
      bound += values[d][best] - rate * reduced[best];
      spent += reduced[best];
      stopper.spend(reduced.length);
    });
    return { bound, spent };
  };
  // Any rate on the reduced prices gives a bound; Newton steps between the two sides find a good one.
  let low = { rate: 0, ...boundAt(0) };
  if (low.spent <= slack) return low.bound;
  let high = { rate: 0, bound: values.reduce((total, list) => total + list[0], 0), spent: 0 };
  let least = low.bound;
  for (let step = 0; step < 6; step++) {
    const valueOf = (side: typeof low): number => side.bound + side.rate * (side.spent - slack);
    const rate = (valueOf(low) - valueOf(high)) / (low.spent - high.spent);
    if (!(rate > 0 && rate < Infinity)) break;
    const tried = { rate, ...boundAt(rate) };
    least = Math.min(least, tried.bound);
    if (tried.spent > slack) low = tried;
    else high = tried;
  }
  return least;
}

/** Narrows each level's range of total loss to what the slack allows. Narrower ranges give tighter chords. */
export function tighten(
  boxes: LossBox[],
  loads: Load[],
  lists: Option[][],
  layers: Layer[],
  slack: number,
  stopper: Stopper,
): void {
  loads.forEach((load, t) => {
    const { least, most } = boxes[t];
    for (const level of probesOf(load, loads.length)) {
      const losses = layers.map((layer) =>
        layer.options.map((o) => lossAt(lists[layer.group][o].profiles[t], level)),
      );
      const gains = losses.map((list) => list.map((loss) => -loss));
      const largest = largestSum(losses, layers, slack, stopper);
      most[level] = Math.min(most[level], largest * (1 + 1e-9));
      least[level] = Math.max(least[level], -largestSum(gains, layers, slack, stopper) - largest * 1e-9);
    }
    for (let l = 1; l < least.length; l++) least[l] = Math.max(least[l], least[l - 1]);
    for (let l = most.length - 2; l >= 0; l--) most[l] = Math.min(most[l], most[l + 1]);
  });
}
