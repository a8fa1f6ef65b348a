import type { CostFit, FittedSubsystem } from '@redoubt/solver';
import type { TableReading } from '@redoubt/tables';
import { builder } from '../graphql/builder.js';
import { TableFile, TableOptionsType, TableReadingType } from '../tables/schema.js';
import { readFile, readOptions } from '../tables/uploads.js';

const StandardErrors = builder.objectRef<FittedSubsystem['standardErrors']>('CoefficientErrors').implement({
  description:
    'Standard errors. Null where there are no configurations to spare, or the coefficient has no effect.',
  fields: (t) => ({
    a: t.exposeFloat('a', { nullable: true }),
    p: t.exposeFloat('p', { nullable: true }),
    b: t.exposeFloat('b', { nullable: true }),
    q: t.exposeFloat('q', { nullable: true }),
  }),
});

const Subsystem = builder.objectRef<FittedSubsystem>('FittedSubsystem').implement({
  description: 'Coefficients for a subsystem of RATE_ALLOCATION: cost = units × (a·λ^p + b·μ^q).',
  fields: (t) => ({
    name: t.exposeString('name'),
    a: t.exposeFloat('a'),
    p: t.exposeFloat('p'),
    b: t.exposeFloat('b'),
    q: t.exposeFloat('q'),
    standardErrors: t.expose('standardErrors', { type: StandardErrors }),
  }),
});

const Residual = builder.objectRef<CostFit['residuals'][number]>('CostResidual').implement({
  description: 'How well the fit explains one configuration.',
  fields: (t) => ({
    name: t.exposeString('name'),
    cost: t.exposeFloat('cost'),
    fitted: t.exposeFloat('fitted'),
    residual: t.exposeFloat('residual', { description: '`cost` less `fitted`.' }),
  }),
});

const Fit = builder.objectRef<CostFit>('CostFit').implement({
  description: 'A cost model fitted to past configurations by least squares.',
  fields: (t) => ({
    subsystems: t.expose('subsystems', { type: [Subsystem] }),
    residuals: t.expose('residuals', { type: [Residual] }),
    rootMeanSquareError: t.exposeFloat('rootMeanSquareError'),
    rSquared: t.exposeFloat('rSquared', {
      nullable: true,
      description: 'Null if every configuration costs the same.',
    }),
    warnings: t.exposeStringList('warnings', { description: 'Why some coefficients should not be trusted.' }),
  }),
});

const Reading = builder.objectRef<TableReading<CostFit>>('CostFitReading').implement({
  description:
    'A table of configurations and the fit to it. If it cannot determine the coefficients, `faults` says why.',
  interfaces: [TableReadingType],
  fields: (t) => ({ fit: t.expose('value', { type: Fit, nullable: true }) }),
});

builder.objectField('Team', 'fitCostModel', (t) =>
  t.field({
    type: Reading,
    description: 'Fits a, b, p and q to a table of past configurations and their costs. It stores nothing.',
    args: { file: t.arg({ type: TableFile, required: true }), options: t.arg({ type: TableOptionsType }) },
    resolve: (_, { file, options }, ctx) => ctx.compute('fitTable', [readFile(file), readOptions(options)]),
  }),
);
