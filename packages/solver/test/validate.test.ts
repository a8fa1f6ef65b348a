import fc from 'fast-check';
import { expect, test } from 'vitest';
import { system } from '../bench/cases.mjs';
import { examples } from '../src/examples/index.js';
import { formatPath, InvalidInputError, SIZE_LIMITS, solve, validateProblem } from '../src/index.js';
import { checkSize } from '../src/problem/problem-rules.js';
import { single } from './support/single.js';

const faultsOf = (document) =>
  (validateProblem(document).faults ?? []).map(({ path, message }) => `${formatPath(path)} | ${message}`);

test('every fault is reported at once, with its place', () => {
  const problem = { ...system('lev5'), target: '99%', limits: { weight: 3 }, colour: 'red' };
  problem.subsystems[0].versions[2].availability = 97;
  problem.subsystems[1].versions[1].name = '1';
  delete problem.subsystems[2].versions[0].capacity;
  delete problem.subsystems[3].maxUnits;
  expect(faultsOf(problem).sort()).toEqual([
    'colour | "colour" is not a known field',
    'limits.weight | limits "weight" must be a resource that something uses: the resources in use are cost',
    'subsystems[0].versions[2].availability | Primary feeders, version 3: availability 97 must be between 0 and 1',
    'subsystems[1].versions[1].name | Primary conveyors, version 1: the name "1" is used twice',
    'subsystems[2].versions[0].capacity | Stacker-reclaimers, version 1: capacity is missing: it is needed with a demand curve',
    'subsystems[3].maxUnits | Secondary feeders: maxUnits is missing',
    'target | target "99%" must be a number',
  ]);
});

const demand = [{ level: 1, duration: 1 }];
const rate = { failureRate: 0.1, capacity: 1 };
const timed = { missionTime: 1 };
const standby = { standby: { switch: 1 } };
const states = [{ capacity: 1, probability: 1 }];

test.each([
  [[], 'the document must be an object'],
  [{ kind: 'other' }, 'kind "other" must be one of redundancy, expansion'],
  [single({ availability: 0.9 }, {}, { format: 2 }), 'format 2 is not known'],
  [single({}), 'say how it fails'],
  [single({ availability: 0.9, mtbf: 9, mttr: 1 }), 'availability and mtbf each state how it fails'],
  [single({ mtbf: 9 }), 'mtbf needs mttr'],
  [single({ availability: NaN }), 'availability NaN must be a number'],
  [single({ availability: 1, uses: { cost: -1 } }), 'uses.cost -1 must not be negative'],
  [single({ availability: 1, uses: { ' ': 1 } }), '" " cannot be the name of a resource'],
  [
    single({ availability: 1, uses: JSON.parse('{"__proto__": 1}') }),
    '"__proto__" cannot be the name of a resource',
  ],
  [single({ availability: 1, name: 'a\0' }), 'holds a character that is not text'],
  [
    single({ availability: 1 }, {}, { objective: 'cost' }),
    'objective "cost" must be availability, weighted, or a resource',
  ],
  [single({ availability: 1 }, {}, { objective: 'weighted' }), 'needs weights'],
  [single({ availability: 1 }, { minUnits: 9 }), 'minUnits 9 is above maxUnits 8'],
  [
    single({ availability: 1 }, { discounts: [3, 2].map((fromUnits) => ({ fromUnits, factor: 1 })) }),
    'fromUnits 2 must be above the 3',
  ],
  [single(rate), "failureRate needs the problem's missionTime"],
  [single({ states }), 'states needs a demand curve'],
  [single({ states: [{ capacity: 1, probability: 0.9 }] }, {}, { demand }), 'add up to 0.9, not 1'],
  [single({ states }, { commonCause: 0.1 }, { demand }), 'states cannot be combined with commonCause'],
  [single(rate, { required: 2 }, { ...timed, demand }), 'required cannot be combined with demand'],
  [single(rate, standby, { ...timed, demand }), 'standby cannot be combined with demand'],
  [single(rate, { ...standby, commonCause: 0.1 }, timed), 'standby cannot be combined with commonCause'],
  [
    single({}, { ...standby, versions: ['a', 'b'].map((name) => ({ name, ...rate })) }, timed),
    'standby cannot be combined with mixing',
  ],
  [single({ availability: 0.9 }, standby), 'standby needs a failureRate'],
  [single(rate, {}, { ...timed, demand: [{ level: 1, duration: 0 }] }), 'at least one duration above 0'],
])('refusal %#', (document, message) => {
  expect(faultsOf(document)).toEqual([expect.stringContaining(message)]);
});

test('an oversized document gets one fault, without being read', () => {
  const problem = { ...system('lev5'), demand: new Array(SIZE_LIMITS.demandLevels + 1).fill('unread') };
  expect(faultsOf(problem)).toEqual(['demand | 20,001 demand levels are more than the limit of 20,000']);
});

test.each([
  [1000, 30, 15_000, []],
  [600, 50, 8760, []],
  [2000, 15, 20_000, []],
  [1000, 31, 1, ['31 periods of 1,000 subsystems are more than the limit of 30']],
  [1, 30, 15_001, ['450,030 demand levels in all are more than the limit of 450,000']],
  [1000, 51, 1, ['51 periods are more than the limit of 50']],
])('the size of a plan of %i subsystems, %i periods and %i levels', (subsystems, periods, levels, wanted) => {
  const plan = {
    subsystems: new Array(subsystems).fill({ versions: new Array(125) }),
    periods: new Array(periods).fill({ demand: new Array(levels) }),
  };
  const faults = [];
  checkSize(plan, (path, message) => faults.push([path, message]));
  expect(faults).toEqual(wanted.map((message) => [['periods'], message]));
});

test('a valid document comes back as it was', () => {
  for (const { id, problem } of examples) expect(problem).toEqual(system(id));
});

test('names that objects have too are only names', () => {
  const version = { name: '__proto__', availability: 0.9, uses: { constructor: 2 } };
  const { design, totals } = solve(single(version, {}, { limits: { constructor: 5 } }));
  expect(JSON.stringify([design, totals])).toBe('[[{"__proto__":2}],{"constructor":4}]');
});

test('any value in any place is either refused or solved', { timeout: 120_000 }, () => {
  const pathsIn = (value, path) =>
    typeof value === 'object'
      ? [
          path,
          ...Object.keys(value)
            .slice(0, 12)
            .flatMap((key) => pathsIn(value[key], [...path, key])),
        ]
      : [path];
  const odd = fc.oneof(
    fc.constantFrom(0, 1, -1, 1e-300, 1e9, 1e15, 1e300, 0.5, 1000, undefined),
    fc.jsonValue({ maxDepth: 1 }),
  );
  fc.assert(
    fc.property(
      fc.constantFrom('lev4', 'gear-train', 'tillman5', 'elegbede', 'coal-brownfield'),
      fc.nat(),
      odd,
      (id, pick, value) => {
        const problem = system(id);
        problem.subsystems.length = 2;
        const paths = pathsIn(problem, []).slice(1);
        const path = paths[pick % paths.length];
        path.slice(0, -1).reduce((owner, key) => owner[key], problem)[path.at(-1)] = value;
        if (!validateProblem(problem).ok) return void expect(() => solve(problem)).toThrow(InvalidInputError);
        const result = solve(problem, { maxEvaluations: 3000 });
        expect(
          [result.objective, result.bound, result.gap, result.availability].filter(
            (each) => each !== null && !Number.isFinite(each),
          ),
        ).toEqual([]);
      },
    ),
    { seed: 7, numRuns: 600 },
  );
});
