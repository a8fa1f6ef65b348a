// How long a large catalog takes to write, and to read and merge into an older copy of itself.
import { countChanges, readCatalog, writeCatalog } from '../dist/index.js';

const GOAL_SECONDS = 5;

const catalogAt = (price) => ({
  currency: 'EUR',
  categories: Array.from({ length: 100 }, (_, c) => ({
    name: `Category ${c}`,
    components: Array.from({ length: 100 }, (_, i) => ({
      name: `Model ${c}-${i}`,
      supplier: `Supplier ${i % 17}`,
      partNumber: `PN-${c * 100 + i}`,
      notes: 'Stainless steel, with a spare seal',
      capacity: 20 + i,
      uses: { cost: price + 1.125 * i, weight: 3 + c },
      ...(i % 2 ? { availability: (900 + i) / 1000 } : { mtbf: 1000 + 37 * i, mttr: 8 }),
    })),
  })),
});

async function timed(task) {
  const start = performance.now();
  const result = await task();
  return [result, +((performance.now() - start) / 1000).toFixed(2)];
}

const rows = {};
for (const format of ['csv', 'xlsx']) {
  const [file, write] = await timed(() => writeCatalog(catalogAt(110), format));
  const [{ changes }, read] = await timed(() => readCatalog(file, {}, { base: catalogAt(100) }));
  if (countChanges(changes).changed !== 10_000) throw new Error('The import did not change every price.');
  rows[format] = {
    'write (s)': write,
    'import (s)': read,
    [`within ${GOAL_SECONDS} s`]: read <= GOAL_SECONDS,
  };
}
console.log('10,000 components');
console.table(rows);
