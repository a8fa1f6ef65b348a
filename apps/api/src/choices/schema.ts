import type { Choice } from '@redoubt/db';
import { loadUser } from '../accounts/schema.js';
import { builder } from '../graphql/builder.js';
import { mutation } from '../graphql/mutation.js';
import { loadRun } from '../runs/runs.js';
import { chooseRun, loadChoice, loadChoices, withdrawChoice } from './choices.js';

const ChoiceType = builder.objectRef<Choice>('Choice').implement({
  description: "The decision to build a run's design.",
  fields: (t) => ({
    id: t.exposeID('id'),
    run: t.field({ type: 'Run', resolve: (choice, _, ctx) => loadRun(ctx, choice.runId) }),
    reason: t.exposeString('reason'),
    chosenBy: t.field({ type: 'User', resolve: (choice, _, ctx) => loadUser(ctx, choice.chosenById) }),
    chosenAt: t.expose('chosenAt', { type: 'DateTime' }),
    endedAt: t.expose('endedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was replaced or withdrawn.',
    }),
  }),
});

builder.objectFields('Scenario', (t) => ({
  choice: t.field({
    type: ChoiceType,
    nullable: true,
    description: 'The chosen design.',
    resolve: ({ id }, _, ctx) => loadChoice(ctx, id),
  }),
  choices: t.field({
    type: [ChoiceType],
    description: 'Every choice so far, newest first.',
    resolve: ({ id }, _, ctx) => loadChoices(ctx, id),
  }),
}));

builder.objectField('Run', 'choice', (t) =>
  t.field({
    type: ChoiceType,
    nullable: true,
    description: "Null unless this run is its scenario's chosen design.",
    resolve: async (run, _, ctx) => {
      const choice = await loadChoice(ctx, run.scenarioId);
      return choice?.runId === run.id ? choice : null;
    },
  }),
);

mutation('chooseRun', {
  description: "Marks a run as its scenario's chosen design, in place of any earlier one.",
  input: (t) => ({ runId: t.id({ required: true }), reason: t.string({ required: true }) }),
  payload: { choice: { type: ChoiceType } },
  resolve: async (ctx, input) => ({ choice: await chooseRun(ctx, input) }),
});

mutation('withdrawChoice', {
  description: 'Leaves a scenario without a chosen design.',
  input: (t) => ({ scenarioId: t.id({ required: true }) }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, { scenarioId }) => ({ scenario: await withdrawChoice(ctx, scenarioId) }),
});
