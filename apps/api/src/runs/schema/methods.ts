import { type Method, methods, methodsFor } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { constantCase, enumOf } from '../../graphql/enums.js';
import { loadProblem } from '../../scenarios/problems.js';
import { requireRevision } from '../../scenarios/revisions.js';
import { ProblemKindType } from '../../scenarios/schema/scenario.js';
import { type Parameter, parametersOf, type ParameterType } from '../method-parameters.js';

const ValueType = enumOf<ParameterType>(
  'ParameterType',
  'The sort of value that a parameter takes.',
  {
    integer: 'A whole number.',
    number: 'Any number.',
    boolean: 'True or false.',
    choice: 'One of `choices`.',
  },
  constantCase,
);

const MethodParameter = builder.objectRef<Parameter>('MethodParameter').implement({
  description: 'A parameter of a method, with what a form needs.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its key in `parameters`.' }),
    title: t.exposeString('title'),
    description: t.exposeString('description'),
    type: t.expose('type', { type: ValueType }),
    defaultValue: t.field({
      type: 'JSON',
      nullable: true,
      description: 'Null where the method derives it from the problem.',
      resolve: ({ defaultValue }) => defaultValue,
    }),
    minimum: t.exposeFloat('minimum', { nullable: true }),
    minimumExclusive: t.exposeBoolean('minimumExclusive'),
    maximum: t.exposeFloat('maximum', { nullable: true }),
    maximumExclusive: t.exposeBoolean('maximumExclusive'),
    choices: t.exposeStringList('choices'),
  }),
});

const MethodType = builder.objectRef<Method>('Method').implement({
  description: 'A way to search for the best design.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'What `startRun` takes as `method`.' }),
    title: t.exposeString('title'),
    description: t.exposeString('description'),
    kinds: t.field({ type: [ProblemKindType], resolve: ({ kinds }) => kinds }),
    serves: t.exposeString('serves', { description: 'The problems that it serves, in words.' }),
    seeded: t.exposeBoolean('seeded', { description: 'Whether the seed matters.' }),
    parameters: t.field({ type: [MethodParameter], resolve: parametersOf }),
  }),
});

builder.queryField('methods', (t) =>
  t.field({ type: [MethodType], description: 'Every method. Open to all.', resolve: () => methods }),
);

builder.objectField('Scenario', 'methods', (t) =>
  t.field({
    type: [MethodType],
    description: 'Those that serve its latest revision.',
    resolve: async (scenario, _, ctx) =>
      methodsFor(await loadProblem(ctx, (await requireRevision(ctx, scenario)).problemId)),
  }),
);
