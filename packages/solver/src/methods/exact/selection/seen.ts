const SLOTS = 1 << 17;

/**
 * Remembers partial sums that were searched, so that the same totals reached in another order are not
 * searched again. A slot is found by all rows but the last, and holds the best seen of that one.
 */
export class Seen {
  private readonly slots: Float64Array;
  private readonly scales: number[];

  constructor(private readonly most: number[]) {
    this.slots = new Float64Array(SLOTS * (most.length + 1));
    this.scales = most.map((limit) => (limit > 0 && limit < Infinity ? 1e9 / limit : 1));
  }

  /** Whether sums at least as good were already searched at this depth. If not, these are remembered. */
  covers(depth: number, sums: Float64Array, start: number): boolean {
    const { slots, scales } = this;
    const rows = this.most.length;
    let hash = depth;
    for (let k = 0; k < rows - 1; k++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ Math.round(sums[start + k] * scales[k]), 0x9e3779b1);
    }
    const slot = (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 15) * (rows + 1);
    let isCovered = slots[slot] === depth;
    for (let k = 0; k < rows && isCovered; k++)
      isCovered = slots[slot + 1 + k] <= sums[start + k] * (1 + 1e-14);
    if (isCovered) return true;
    slots[slot] = depth;
    for (let k = 0; k < rows; k++) slots[slot + 1 + k] = sums[start + k];
    return false;
  }
}
