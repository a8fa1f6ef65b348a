import type { Stopper } from '../../../search/stopping.js';
import { countUpTo, indexes } from '../selection/table.js';

/**
 * The indexes of the undominated points among `width`-dimensional ones, for a width of up to three. Taken in
 * order of the last coordinate, a point need only be checked against a staircase of the other two.
 */
export function sweepUndominated(
  points: Float64Array,
  width: number,
  same: number,
  stopper: Stopper,
): number[] {
  const at = (point: number, axis: number): number => (axis < width - 1 ? points[point * width + axis] : 0);
  const order = indexes(points.length / width);
  stopper.spend(20 * order.length);
  order.sort(
    (a, b) =>
      points[a * width + width - 1] - points[b * width + width - 1] ||
      at(a, 0) - at(b, 0) ||
      at(a, 1) - at(b, 1),
  );
  const xs: number[] = [];
  const ys: number[] = [];
  return order.filter((point) => {
    const x = at(point, 0);
    const y = at(point, 1);
    let first = countUpTo(xs, x * same);
    if (first > 0 && ys[first - 1] <= y * same) return false;
    while (first > 0 && xs[first - 1] >= x) first--;
    let end = first;
    while (end < ys.length && ys[end] >= y) end++;
    xs.splice(first, end - first, x);
    ys.splice(first, end - first, y);
    stopper.spend(10 + (xs.length >> 4));
    return true;
  });
}
