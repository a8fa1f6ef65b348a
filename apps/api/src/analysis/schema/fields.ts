import type { FieldMap, ObjectFieldBuilder } from '@pothos/core';
import type { Run, Scenario } from '@redoubt/db';
import { builder, type Types } from '../../graphql/builder.js';
import { SOLUTION } from '../../runs/schema/result.js';
import { DEFAULT_SECONDS, MAX_SECONDS, study } from '../analyses.js';
import { AnalysisType } from './analysis.js';
import { SensitivityType, SimulationType, UncertaintyType } from './studies.js';

/** A run has a design of its own to study. A scenario must be given one. */
function studies<Holder extends Run | Scenario>(
  t: ObjectFieldBuilder<Types, Holder>,
  hasDesign: boolean,
): FieldMap {
  const shared = {
    solution: t.arg({
      type: 'JSON',
      required: !hasDesign,
      description: hasDesign
        ? `${SOLUTION} By default, the run's own; without one the field is null.`
        : SOLUTION,
    }),
    timeLimitSeconds: t.arg.float({
      description: `By default ${DEFAULT_SECONDS}, and at most ${MAX_SECONDS}. See \`stopReason\`.`,
    }),
  };
  const seed = t.arg.int({ description: 'By default, 1.' });
  return {
    analysis: t.field({
      type: AnalysisType,
      nullable: true,
      description: 'Capacity against demand, weak points, slack and lifetime.',
      args: shared,
      resolve: (holder, args, ctx) => study(ctx, 'analyse', holder, args),
    }),
    sensitivity: t.field({
      type: SensitivityType,
      nullable: true,
      description: 'Varies each input in turn.',
      args: {
        ...shared,
        range: t.arg.float({
          description: 'The share by which each is lowered and raised. By default, 0.1.',
        }),
      },
      resolve: (holder, args, ctx) => study(ctx, 'sensitivity', holder, args),
    }),
    uncertainty: t.field({
      type: UncertaintyType,
      nullable: true,
      description: 'The chance that the design still meets its target, with uncertain failure data.',
      args: {
        ...shared,
        errorFactor: t.arg.float({
          description:
            'Nine times in ten, a failure rate is within this factor of the stated one. By default, 2.',
        }),
        samples: t.arg.int(),
        seed,
      },
      resolve: (holder, args, ctx) => study(ctx, 'uncertainty', holder, args),
    }),
    simulation: t.field({
      type: SimulationType,
      nullable: true,
      description: 'Checks the computed availability by random trials.',
      args: {
        ...shared,
        samples: t.arg.int({ description: 'Trials for each period.' }),
        confidence: t.arg.float({ description: '0.9, 0.95, 0.99 or 0.999. By default, 0.99.' }),
        seed,
      },
      resolve: (holder, args, ctx) => study(ctx, 'simulate', holder, args),
    }),
  };
}

builder.objectFields('Run', (t) => studies(t, true));
builder.objectFields('Scenario', (t) => studies(t, false));
