import { expect, test } from 'vitest';
import { Client } from './support/client.js';
import { colleague, signUp, withKey } from './support/people.js';
import { addScenario, pumps } from './support/problems.js';

const link = (owner, role = 'EDITOR') =>
  owner.mutate('createInvitation', { teamId: owner.teamId, role }, 'token url invitation { id }');

test('an invitation shows its team, and works once', async () => {
  const [ann, ben, cat] = [await signUp('Ann'), await signUp('Ben'), await signUp('Cat')];
  const { token, url } = await link(ann);
  expect(url).toBe(`${ann.server.url}/invitations/${token}`);
  expect(
    await new Client(ann.server).query(
      `{ invitation(token: "${token}") { teamName inviterName role state } }`,
    ),
  ).toEqual({
    invitation: { teamName: 'Ann and company', inviterName: 'Ann', role: 'EDITOR', state: 'OPEN' },
  });
  expect(await ann.mutate('acceptInvitation', { token }, 'team { viewerRole }')).toEqual({
    team: { viewerRole: 'OWNER' },
  });

  const answers = await Promise.all(
    [ben, cat].map((person) => person.attempt('acceptInvitation', { token }, 'team { viewerRole }')),
  );
  expect(answers.map(({ team, errors }) => team?.viewerRole ?? errors[0].message).sort()).toEqual([
    'EDITOR',
    'This invitation has been used already. Ask for a new one.',
  ]);
});

test('an invitation stops working when it expires, is withdrawn, or its maker stops being an owner', async () => {
  const [ann, cat] = [await signUp('Ann'), await signUp('Cat')];
  const ben = Object.assign(await colleague(ann, 'OWNER'), { teamId: ann.teamId });
  const [expired, withdrawn, orphaned, open] = [
    await link(ann),
    await link(ann),
    await link(ben),
    await link(ann),
  ];
  await ann.server.db.invitation.update({
    where: expired.invitation,
    data: { expiresAt: new Date(Date.now() - 1) },
  });
  await ann.mutate('withdrawInvitation', { invitationId: withdrawn.invitation.id });
  await ann.mutate('removeMember', { teamId: ann.teamId, userId: ben.id });

  for (const [{ token }, words] of [
    [expired, 'expired'],
    [withdrawn, 'withdrawn'],
    [orphaned, 'withdrawn'],
    [{ token: 'x' }, 'no such'],
  ]) {
    expect((await cat.refusal('acceptInvitation', { token })).message).toContain(words);
  }
  expect((await ann.read('team', ann.teamId, 'invitations { nodes { id } }')).invitations.nodes).toEqual([
    open.invitation,
  ]);
  await cat.mutate('acceptInvitation', { token: open.token });
});

test('the last owner cannot leave, step down or be removed', async () => {
  const ann = await signUp();
  const ben = await colleague(ann, 'EDITOR');
  const { teamId } = ann;
  for (const [name, input] of [
    ['leaveTeam', { teamId }],
    ['changeMemberRole', { teamId, userId: ann.id, role: 'EDITOR' }],
    ['removeMember', { teamId, userId: ann.id }],
  ]) {
    expect((await ann.refusal(name, input)).code).toBe('CONFLICT');
  }
  await ann.mutate('changeMemberRole', { teamId, userId: ben.id, role: 'OWNER' });
  const answers = await Promise.all([ann, ben].map((owner) => owner.attempt('leaveTeam', { teamId })));
  expect(answers.map(({ errors }) => errors.length).sort()).toEqual([0, 1]);
  expect(await ann.server.db.membership.count({ where: { teamId, role: 'OWNER' } })).toBe(1);
});

test('a change of role holds for the rest of the same request', async () => {
  const ann = await signUp();
  await colleague(ann, 'OWNER');
  const data = await ann.query(`mutation {
    changeMemberRole(input: { teamId: "${ann.teamId}", userId: "${ann.id}", role: VIEWER }) { errors { code } }
    renameTeam(input: { teamId: "${ann.teamId}", name: "Mine" }) { errors { code } }
  }`);
  expect(data).toEqual({ changeMemberRole: { errors: [] }, renameTeam: { errors: [{ code: 'FORBIDDEN' }] } });
});

test("a key is stored hashed, serves one team, and follows its maker's role", async () => {
  const ann = await signUp();
  const ben = await colleague(ann, 'EDITOR');
  const { teamId } = ann;
  const key = await withKey(ben, false, teamId);
  expect(JSON.stringify(await ann.server.db.apiKey.findMany())).not.toContain(key.secret.slice(12));
  expect(await key.query('{ viewer { name teams { id } } }')).toEqual({
    viewer: { name: 'Ben', teams: [{ id: teamId }] },
  });
  expect(await key.read('scenario', await addScenario(ben), 'id')).toBeNull();
  expect((await ann.read('team', teamId, 'apiKeys { nodes { prefix lastUsedAt } }')).apiKeys.nodes).toEqual([
    { prefix: key.secret.slice(0, 12), lastUsedAt: expect.any(String) },
  ]);

  await key.mutate('importScenario', { teamId, document: pumps() });
  await ann.mutate('changeMemberRole', { teamId, userId: ben.id, role: 'VIEWER' });
  expect((await key.refusal('importScenario', { teamId, document: pumps() })).code).toBe('FORBIDDEN');
  expect((await ben.refusal('createApiKey', { teamId, name: 'More', readOnly: false })).code).toBe(
    'FORBIDDEN',
  );
  await ben.mutate('revokeApiKey', { apiKeyId: key.keyId });
  expect((await key.post('/graphql', { query: '{ viewer { id } }' })).status).toBe(401);
});

test('the feed says who changed what, newest first', async () => {
  const ann = await signUp('Ann');
  const ben = await colleague(ann, 'EDITOR', 'Ben');
  const scenarioId = await addScenario(ann);
  await ben.mutate('saveScenario', {
    scenarioId,
    baseRevisionNumber: 1,
    document: pumps({ target: 0.9 }),
    note: 'Lower',
  });
  await ben.solve(scenarioId);
  const feed = async (args) => {
    const { activity } = await ann.read(
      'team',
      ann.teamId,
      `activity(${args}) { nodes { actor { name } phrase subjectName detail } }`,
    );
    return activity.nodes.map(({ actor, ...line }) => [actor.name, ...Object.values(line)].join(' ').trim());
  };
  expect(await feed('first: 10')).toEqual([
    'Ben started run 1 exact on Pump station',
    'Ben saved the scenario Pump station revision 2: Lower',
    'Ann created the scenario Pump station',
    'Ben joined the team Ann and company as editor',
    'Ann invited a new editor',
    'Ann created the team Ann and company',
  ]);
  expect(await feed(`actorId: "${ann.id}", subjectTypes: [SCENARIO]`)).toEqual([
    'Ann created the scenario Pump station',
  ]);
});
