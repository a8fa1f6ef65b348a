import { validateProblem } from '@redoubt/solver';
import { describe, expect, it } from 'vitest';
import {
  checkCatalog,
  countChanges,
  diffCatalogs,
  mergeCatalogs,
  parseCatalog,
  toSubsystems,
} from '../src/catalog/index.js';

const pump = { name: 'P1', supplier: 'Acme', capacity: 50, availability: 0.97, uses: { cost: 5, weight: 2 } };
const spare = { name: 'P2', capacity: 80, mtbf: 900, mttr: 10, uses: { cost: 8 } };
const catalogOf = (...components) => ({ categories: [{ name: 'Pumps', components }] });

describe('checkCatalog', () => {
  it('trims text and drops what is empty', () => {
    const given = {
      currency: '',
      units: {},
      ...catalogOf({ ...pump, name: ' P1\u00a0', notes: ' ', states: null }),
    };
    expect(parseCatalog(given)).toStrictEqual(catalogOf(pump));
  });

  it('lists every fault with its path', () => {
    const { faults } = checkCatalog(catalogOf({ ...pump, availability: 97 }, { name: 'P1', mtbf: 5 }));
    expect(faults.map(({ path }) => path.slice(3).join('.'))).toEqual(['0.availability', '1.name', '1.mttr']);
    expect(faults[0].message).toBe('category Pumps, component P1: availability 97 must be between 0 and 1');
  });

  it.each([null, 7, [], {}, { categories: [null] }, { categories: [{ name: 'A', components: 3 }] }])(
    'refuses %j',
    (input) => expect(checkCatalog(input).faults.length).toBeGreaterThan(0),
  );

  it('refuses discounts out of order, and a resource that an object cannot hold', () => {
    const discounts = [4, 2].map((fromUnits) => ({ fromUnits, factor: 0.9 }));
    expect(checkCatalog({ categories: [{ name: 'A', discounts, components: [] }] }).ok).toBe(false);
    expect(checkCatalog(catalogOf({ ...pump, uses: JSON.parse('{"__proto__": 1}') })).ok).toBe(false);
  });
});

describe('diffCatalogs', () => {
  it('finds nothing between equal catalogs', () => {
    expect(diffCatalogs(catalogOf(pump, spare), structuredClone(catalogOf(pump, spare)))).toEqual([]);
  });

  it('names what was added, changed and removed', () => {
    const after = catalogOf({ ...pump, uses: { cost: 6 } }, { ...spare, name: 'P3' });
    const changes = diffCatalogs(catalogOf(pump, spare), { currency: 'EUR', ...after });
    expect(countChanges(changes)).toEqual({ added: 1, changed: 1, removed: 1 });
    expect(changes[0].fields).toEqual([{ field: 'currency', before: null, after: 'EUR' }]);
    expect(changes[1].fields).toEqual([
      { field: 'uses.cost', before: '5', after: '6' },
      { field: 'uses.weight', before: '2', after: null },
    ]);
  });

  it('sees a change of order', () => {
    const [change] = diffCatalogs(catalogOf(pump, spare), catalogOf(spare, pump));
    expect(change.fields).toEqual([{ field: 'order', before: 'P1, P2', after: 'P2, P1' }]);
  });
});

describe('mergeCatalogs', () => {
  it('keeps what the import does not state', () => {
    const merged = mergeCatalogs(catalogOf(pump, spare), catalogOf({ name: 'P1', uses: { cost: 9 } }));
    expect(merged).toEqual(catalogOf({ ...pump, uses: { cost: 9, weight: 2 } }, spare));
  });

  it('replaces the way of stating failure whole', () => {
    const merged = mergeCatalogs(catalogOf(spare), catalogOf({ name: 'P2', availability: 0.9 }));
    expect(merged).toEqual(catalogOf({ name: 'P2', capacity: 80, availability: 0.9, uses: { cost: 8 } }));
  });
});

it('gives subsystems that make a valid problem', () => {
  const subsystems = toSubsystems(catalogOf(pump, { ...spare, installed: 12 }));
  expect(subsystems[0]).toMatchObject({ name: 'Pumps', maxUnits: 22 });
  const problem = { format: 1, kind: 'redundancy', name: 'Plant', objective: 'cost', subsystems };
  expect(validateProblem(problem).ok).toBe(true);
});
