import { builder } from '../graphql/builder.js';
import { byId } from '../graphql/loader.js';
import type { Services } from '../services.js';
import { isSignUpOpen } from './sign-up.js';

export const loadUser = byId((db, where) => db.user.findMany({ where }));

builder.objectType('User', {
  description: 'A person with an account.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
  }),
});

builder.objectType('Viewer', {
  description: 'Whoever is asking: a signed-in person, or the person whose API key was sent.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The same as the id of this person as a `User`.' }),
    name: t.exposeString('name'),
    email: t.exposeString('email'),
  }),
});

const Instance = builder.objectRef<Services>('Instance').implement({
  description: 'How this server is set up.',
  fields: (t) => ({
    signUpOpen: t.boolean({ description: 'False when sign-up needs an invitation.', resolve: isSignUpOpen }),
    mailEnabled: t.boolean({
      description: 'Whether invitations and password resets can go by e-mail.',
      resolve: ({ mailer }) => mailer !== null,
    }),
  }),
});

builder.queryFields((t) => ({
  viewer: t.field({
    type: 'Viewer',
    nullable: true,
    description: 'You, or null when nobody is signed in.',
    resolve: (_, __, ctx) => ctx.access.caller && loadUser(ctx, ctx.access.caller.userId),
  }),
  instance: t.field({ type: Instance, description: 'Open to all.', resolve: (_, __, ctx) => ctx.services }),
}));
