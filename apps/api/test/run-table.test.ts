import { beforeAll, expect, test } from 'vitest';
import { RUN_SORTS } from '../src/runs/table.js';
import { colleague, signUp } from './support/people.js';
import { addScenario, keep, pumps } from './support/problems.js';

let ann, ben, north, south;

beforeAll(async () => {
  ann = await signUp('Ann');
  ben = await colleague(ann, 'EDITOR', 'Ben');
  north = await addScenario(ann, pumps({ name: 'North' }), { tags: ['coast'] });
  south = await addScenario(ann, pumps({ name: 'South', limits: { cost: 1 } }));
  const best = await ann.solve(north, { label: '=best' });
  await ann.solve(south);
  for (const units of [{ A: 2 }, { B: 3 }, { A: 3 }, { B: 1 }]) await keep(ben, north, units);
  await ben.solve(south);
  await ann.mutate('chooseRun', { runId: best, reason: 'Cheapest' });
});

async function page(variables) {
  const { team } = await ann.query(
    `query ($id: ID!, $first: Int, $after: String, $filter: RunFilter, $sort: RunSort, $direction: SortDirection) {
      team(id: $id) {
        runs(first: $first, after: $after, filter: $filter, sort: $sort, direction: $direction) {
          totalCount nodes { number } pageInfo { endCursor hasNextPage }
        }
        url: runsDownloadUrl(format: CSV, filter: $filter, sort: $sort, direction: $direction)
      }
    }`,
    { id: ann.teamId, ...variables },
  );
  return { ...team.runs, url: team.url, numbers: team.runs.nodes.map(({ number }) => number) };
}

const csvRows = async (url) => (await (await ann.get(url)).text()).trimEnd().split('\r\n').slice(1);

test.each([
  [{}, [7, 6, 5, 4, 3, 2, 1]],
  [{ sort: 'COST', direction: 'ASC' }, [6, 1, 4, 3, 5, 2, 7]],
  [{ sort: 'COST' }, [5, 3, 4, 1, 6, 7, 2]],
  [{ sort: 'AVAILABILITY' }, [5, 1, 4, 3, 6, 2, 7]],
  [{ sort: 'SCENARIO', direction: 'ASC' }, [1, 3, 4, 5, 6, 2, 7]],
  [{ filter: { statuses: ['infeasible'] } }, [7, 2]],
  [{ filter: { kinds: ['MANUAL'], maxCost: 20, minAvailability: 0.9 } }, [4, 3]],
  [{ filter: { methods: ['exact'], tag: 'coast' } }, [1]],
  [{ filter: { chosen: true } }, [1]],
  [{ filter: { search: 'ben sou' } }, [7]],
  [{ filter: { search: '#3' } }, [3]],
  [{ filter: { search: 'EXA BEST' } }, [1]],
  [{ filter: { search: 'manu 4' } }, [4]],
  [{ filter: { search: '%' } }, []],
  [{ filter: { states: ['FAILED'] } }, []],
  [{ filter: { createdBefore: '2000-01-01T00:00:00Z' } }, []],
])('%j lists and exports runs %j', async (variables, expected) => {
  const { numbers, totalCount, url } = await page(variables);
  expect([numbers, totalCount]).toEqual([expected, expected.length]);
  expect((await csvRows(url)).map((row) => Number.parseInt(row))).toEqual(expected);
});

test.each(Object.keys(RUN_SORTS))(
  'pages sorted by %s hold each run once, through ties and gaps',
  async (sort) => {
    for (const direction of ['ASC', 'DESC']) {
      const paged = [];
      for (let next = { pageInfo: { hasNextPage: true } }; next.pageInfo.hasNextPage && paged.length < 10;) {
        next = await page({ sort, direction, first: 1, after: next.pageInfo.endCursor });
        paged.push(...next.numbers);
      }
      expect(paged).toEqual((await page({ sort, direction })).numbers);
    }
  },
);

test('a label that looks like a formula stays text in an export', async () => {
  expect((await csvRows((await page({ filter: { chosen: true } })).url))[0]).toMatch(
    /^1,"?'=best"?,North,solve,exact/,
  );
});

test('a bad filter in an export is refused by name', async () => {
  const response = await ann.get(`/api/downloads/runs.csv?team=${ann.teamId}&filter={"colour":1}`);
  expect([response.status, (await response.json()).message]).toEqual([
    400,
    expect.stringContaining('colour'),
  ]);
});

test('an export holds every row, far beyond a page', async () => {
  const cat = await signUp();
  const { db } = cat.server;
  const { id: _id, ...run } = await db.run.findUnique({
    where: { id: await keep(cat, await addScenario(cat), { A: 2 }) },
  });
  await db.run.createMany({
    data: Array.from({ length: 4499 }, (_, at) => ({ ...run, number: at + 2, cost: at % 3 ? at % 7 : null })),
  });
  const text = await (await cat.get(`/api/downloads/runs.csv?team=${cat.teamId}&sort=COST`)).text();
  const numbers = text
    .trimEnd()
    .split('\r\n')
    .slice(1)
    .map((row) => Number.parseInt(row));
  expect([numbers.length, new Set(numbers).size]).toEqual([4500, 4500]);
});
