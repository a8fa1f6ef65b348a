export const COLOR_COUNT = 8;
const SHAPES = ['circle', 'rect', 'triangle', 'diamond'] as const;
const DASHES = ['solid', 'dashed', 'dotted'] as const;

/** How one run is told from the others. Shape and dash say it too, for those who cannot go by colour. */
export interface Mark {
  color: number;
  shape: (typeof SHAPES)[number];
  dash: (typeof DASHES)[number];
}

export function markOf(slot: number): Mark {
  const color = slot % COLOR_COUNT;
  const round = Math.floor(slot / COLOR_COUNT);
  return { color, shape: SHAPES[(color + round) % SHAPES.length], dash: DASHES[round % DASHES.length] };
}

/**
 * A slot for each run number. A run keeps the slot that it has in `earlier`; else it takes the colour that goes
 * with its number, so that it looks the same in every comparison, unless another run here has that colour.
 */
export function assignSlots(
  numbers: readonly number[],
  earlier: ReadonlyMap<number, number> = new Map(),
): Map<number, number> {
  const slots = new Map([...earlier].filter(([number]) => numbers.includes(number)));
  const taken = new Set(slots.values());
  const sorted = numbers.toSorted((a, b) => a - b);
  for (let first = 0; sorted.some((number) => !slots.has(number)); first += COLOR_COUNT) {
    for (let step = 0; step < COLOR_COUNT; step++) {
      for (const number of sorted) {
        const slot = first + ((number - 1 + step) % COLOR_COUNT);
        if (slots.has(number) || taken.has(slot)) continue;
        slots.set(number, slot);
        taken.add(slot);
      }
    }
  }
  return slots;
}
