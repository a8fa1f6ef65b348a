import { getNamedType, isObjectType } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { schema } from '../src/graphql/schema.js';
import { furnish } from './support/furnish.js';
import { colleague, signUp } from './support/people.js';
import { selectAll } from './support/select-all.js';

test('every type, query, mutation and subscription has a description', () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const parts = [
    ...Object.values(schema.getTypeMap()),
    ...roots.flatMap((root) => Object.values(root.getFields())),
  ];
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

const isConnection = (field) => getNamedType(field.type).name.endsWith('Connection');
// They cost time in a thread, and read nothing that `resultDocument` and `problemDocument` do not.
const STUDIES = ['analysis', 'sensitivity', 'uncertainty', 'simulation'];
const lists = ['Team', 'Viewer'].flatMap((owner) =>
  Object.values(schema.getType(owner).getFields())
    .filter(isConnection)
    .map((field) => ({
      owner,
      name: field.name,
      node: getNamedType(getNamedType(field.type).getFields().nodes.type),
    })),
);

let short, long;

beforeAll(async () => {
  [short, long] = [await signUp('Short'), await signUp('Long')];
  await furnish(short);
  const member = await colleague(long, 'EDITOR', 'Member');
  for (let round = 0; round < 4; round++) await furnish(long, member);
});

// Every field is asked for, so a new one that queries row by row fails here. A list within a list is a list of its own.
test.each(lists)(
  'the SQL for the $name of a $owner does not grow with its length',
  async ({ owner, name, node }) => {
    expect(isObjectType(node)).toBe(true);
    const list = `list: ${name}(first: 200) { totalCount nodes { ${selectAll(node.name, 2, (field) => isConnection(field) || STUDIES.includes(field.name))} } }`;
    async function measure(person) {
      const { statements } = person.server;
      const before = statements.length;
      const data = await person.query(
        `{ root: ${owner === 'Team' ? `team(id: "${person.teamId}")` : 'viewer'} { ${list} } }`,
      );
      return { rows: data.root.list.nodes.length, statements: statements.length - before };
    }
    const [few, many] = [await measure(short), await measure(long)];
    expect(few.rows).toBeGreaterThan(0);
    expect(many.rows).toBeGreaterThan(few.rows * 2);
    expect(few.statements).toBeGreaterThan(0);
    expect(many.statements).toBeLessThanOrEqual(few.statements);
  },
);

test('a page has a cap, and a cursor must be one of its list', async () => {
  const errorOf = async (args) =>
    (await long.send(`{ team(id: "${long.teamId}") { runs(${args}) { nodes { id } } } }`)).errors[0];
  expect(await errorOf('first: 201')).toMatchObject({
    message: expect.stringContaining('0 to 200'),
    extensions: { code: 'INVALID' },
  });
  const { activity } = await long.read('team', long.teamId, 'activity { pageInfo { endCursor } }');
  const mistyped = Buffer.from('["number","x","y"]').toString('base64url');
  for (const cursor of ['nonsense', activity.pageInfo.endCursor, mistyped]) {
    expect((await errorOf(`after: "${cursor}"`)).message).toBe('This cursor does not belong to this list.');
  }
});
