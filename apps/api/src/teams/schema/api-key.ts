import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { mutation } from '../../graphql/mutation.js';
import { NEWEST_FIRST, paginate } from '../../graphql/pagination.js';
import { createApiKey, keysInReach, revokeApiKey } from '../api-keys.js';

builder.objectType('ApiKey', {
  description: 'Lets a script act for its maker in one team. It never manages members, keys or sharing.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    prefix: t.exposeString('prefix', {
      description: 'The first characters of the secret, to tell keys apart.',
    }),
    readOnly: t.exposeBoolean('readOnly'),
    createdBy: t.field({ type: 'User', resolve: (key, _, ctx) => loadUser(ctx, key.userId) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    lastUsedAt: t.expose('lastUsedAt', { type: 'DateTime', nullable: true, description: 'To the minute.' }),
  }),
});

const ApiKeyConnection = connectionOf('ApiKey');

builder.objectField('Team', 'apiKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    description: 'The keys that you may revoke: your own, or for an owner all. Newest first.',
    args: pageArgs(t.arg),
    resolve: (team, page, ctx) => paginate(ctx.db.apiKey, keysInReach(ctx, team.id), page, NEWEST_FIRST),
  }),
);

mutation('createApiKey', {
  description: 'Makes a key. Viewers can make read-only ones.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    name: t.string({ required: true }),
    readOnly: t.boolean({ required: true }),
  }),
  payload: {
    apiKey: { type: 'ApiKey' },
    secret: {
      type: 'String',
      description: 'Send it as `Authorization: Bearer SECRET`. It is shown this once.',
    },
  },
  resolve: (ctx, input) => createApiKey(ctx, input),
});

mutation('revokeApiKey', {
  description: 'Ends a key at once. For its maker and for owners.',
  input: (t) => ({ apiKeyId: t.id({ required: true }) }),
  payload: { revokedApiKeyId: { type: 'ID' } },
  resolve: (ctx, { apiKeyId }) => revokeApiKey(ctx, apiKeyId).then(() => ({ revokedApiKeyId: apiKeyId })),
});
