import { examples } from '@redoubt/solver/examples';

export const example = (id) => structuredClone(examples.find((each) => each.id === id).problem);

/** Small enough to solve by hand: two of A give 0.99 for 20, and three of B give 0.992 for 18. */
export const pumps = (changes = {}) => ({
  format: 1,
  kind: 'redundancy',
  name: 'Pump station',
  objective: 'cost',
  target: 0.99,
  subsystems: [{ name: 'Pumps', maxUnits: 4, versions: pumpCatalog().categories[0].components }],
  ...changes,
});

export const pumpCatalog = (costOfA = 10) => ({
  categories: [
    {
      name: 'Pumps',
      components: [
        { name: 'A', availability: 0.9, uses: { cost: costOfA } },
        { name: 'B', availability: 0.8, uses: { cost: 6 } },
      ],
    },
    { name: 'Valves', components: [{ name: 'V', availability: 0.999, uses: { cost: 1 } }] },
  ],
});

export const PUMP_TABLE = 'category,component,availability,cost\nPumps,A,0.9,10\nPumps,B,0.8,6\n';

/** Settings for a search that goes on until it is stopped, with a design from the start. */
export const ENDLESS = {
  document: example('lev5'),
  settings: { method: 'genitor', parameters: { cycles: 100_000 }, timeLimitSeconds: 600 },
};

export function addScenario(person, document = pumps(), more = {}) {
  return person.make('importScenario', { teamId: person.teamId, document, ...more }, 'scenario');
}

export function addCatalog(person, content = pumpCatalog()) {
  return person.make('createCatalog', { teamId: person.teamId, name: 'Suppliers', content }, 'catalog');
}

export const pinPumps = (catalogId, more = {}) => [
  { subsystem: 'Pumps', catalogId, category: 'Pumps', ...more },
];

export function keep(person, scenarioId, units) {
  return person.make('keepDesign', { scenarioId, solution: { design: [units] } }, 'run');
}
