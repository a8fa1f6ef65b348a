import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { Client } from './client.js';
import { sharedServer } from './server.js';

export const PASSWORD = 'correct horse battery';
export const newEmail = () => `${randomUUID()}@example.com`;

/** A signed-in person, with `teamId` set to an empty team of their own. */
export async function signUp(name = 'Ann', server = undefined) {
  const person = new Client(server ?? (await sharedServer()));
  const email = newEmail();
  const { status, body } = await person.account('sign-up/email', { name, email, password: PASSWORD });
  expect(status).toBe(200);
  const teamId = await person.make('createTeam', { name: `${name} and company` }, 'team');
  return Object.assign(person, { id: body.user.id, email, teamId });
}

export async function invite(owner, person, role, teamId = owner.teamId) {
  const { token } = await owner.mutate('createInvitation', { teamId, role }, 'token');
  await person.mutate('acceptInvitation', { token });
  return person;
}

export async function colleague(owner, role, name = 'Ben') {
  return invite(owner, await signUp(name, owner.server), role);
}

export async function withKey(person, readOnly, teamId = person.teamId) {
  const input = { teamId, name: 'script', readOnly };
  const { secret, apiKey } = await person.mutate('createApiKey', input, 'secret apiKey { id }');
  return Object.assign(new Client(person.server, { authorization: `Bearer ${secret}` }), {
    keyId: apiKey.id,
    secret,
  });
}
