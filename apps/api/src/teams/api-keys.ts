import type { ApiKey, Prisma } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { name, parse } from '../input.js';
import { refusal } from '../refusal.js';
import { newToken, sha256 } from '../tokens.js';

const SHOWN_LENGTH = 12;

/** Owners see and revoke every key of the team; other members, their own. A key sees none. */
export function keysInReach({ access }: Context, teamId: string): Prisma.ApiKeyWhereInput {
  if (access.caller?.apiKey) return { id: { in: [] } };
  return access.can('manage', teamId) ? { teamId } : { teamId, userId: access.userId };
}

export async function createApiKey(
  ctx: Context,
  input: { teamId: string; name: string; readOnly: boolean },
): Promise<{ apiKey: ApiKey; secret: string }> {
  const { teamId, readOnly } = input;
  ctx.access.requireTeam(readOnly ? 'read' : 'edit', teamId);
  const userId = ctx.access.requirePerson();
  const given = parse(input, { name });
  const secret = `redoubt_${newToken()}`;
  return ctx.db.$transaction(async (tx) => {
    const apiKey = await tx.apiKey.create({
      data: {
        ...given,
        teamId,
        userId,
        readOnly,
        prefix: secret.slice(0, SHOWN_LENGTH),
        secretHash: sha256(secret),
      },
    });
    await record(tx, userId, 'API_KEY_CREATED', apiKey, readOnly ? 'read-only' : 'read-write');
    return { apiKey, secret };
  });
}

export async function revokeApiKey(ctx: Context, id: string): Promise<void> {
  const found = await ctx.db.apiKey.findUnique({ where: { id } });
  const key = ctx.access.require('read', found, 'API key', ['apiKeyId']);
  const userId = ctx.access.requirePerson();
  await ctx.db.$transaction(async (tx) => {
    const { count } = await tx.apiKey.deleteMany({ where: { id, ...keysInReach(ctx, key.teamId) } });
    if (count === 0) throw refusal('FORBIDDEN', 'Only its maker or an owner can revoke a key.');
    await record(tx, userId, 'API_KEY_REVOKED', key);
  });
}
