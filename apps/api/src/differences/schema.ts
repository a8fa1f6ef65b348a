import { builder } from '../graphql/builder.js';
import { enumOf } from '../graphql/enums.js';
import { type Difference, inWords } from './differences.js';

export const ChangeKind = enumOf('ChangeKind', 'How something differs from before.', {
  ADDED: 'It was not there before.',
  REMOVED: 'It is there no longer.',
  CHANGED: 'Its value is another.',
});

export const Change = builder.objectRef<Difference>('Change').implement({
  description: 'One difference between two problem documents.',
  fields: (t) => ({
    kind: t.field({
      type: ChangeKind,
      resolve: ({ values: [before, after] }) =>
        before === undefined ? 'ADDED' : after === undefined ? 'REMOVED' : 'CHANGED',
    }),
    path: t.exposeStringList('path', {
      description:
        'List entries go by name, or else by their place from 1: ["subsystems", "Pumps", "maxUnits"].',
    }),
    label: t.exposeString('label', { description: 'The place in words: "Pumps, version A, cost".' }),
    before: t.field({ type: 'JSON', nullable: true, resolve: ({ values }) => values[0] }),
    after: t.field({ type: 'JSON', nullable: true, resolve: ({ values }) => values[1] }),
    beforeText: t.string({
      nullable: true,
      description: '`before` in a few words.',
      resolve: ({ values }) => inWords(values[0]),
    }),
    afterText: t.string({
      nullable: true,
      description: '`after` in a few words.',
      resolve: ({ values }) => inWords(values[1]),
    }),
  }),
});
