import {
  IMPORTANCE_DEFINITIONS,
  type SubsystemAnalysis,
  type UnitChange,
  type VersionAnalysis,
} from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { Amount } from '../../runs/schema/outcome.js';
import { Chances, ExtendedNumber } from './shared.js';

const UnitChangeType = builder.objectRef<UnitChange>('UnitChange').implement({
  description: "The period's figures with one unit more, or one fewer, bought in it.",
  interfaces: [Chances],
  fields: (t) => ({
    totalsChange: t.field({
      type: [Amount],
      description: 'Cost as present value.',
      resolve: ({ totalsChange }) => Object.entries(totalsChange),
    }),
    allowed: t.exposeBoolean('allowed', {
      description: "Whether the subsystem's rules on counts and mixing allow it.",
    }),
    meetsTarget: t.exposeBoolean('meetsTarget'),
    withinLimits: t.exposeBoolean('withinLimits'),
  }),
});

const VersionType = builder.objectRef<VersionAnalysis>('VersionAnalysis').implement({
  description: 'How much one unit of a version matters. A ratio is null where both of its parts are 0.',
  fields: (t) => {
    const worth = (name: 'riskAchievementWorth' | 'riskReductionWorth') =>
      t.field({
        type: ExtendedNumber,
        nullable: true,
        description: IMPORTANCE_DEFINITIONS[name],
        resolve: ({ [name]: number }) => (number === null ? null : { number }),
      });
    return {
      name: t.exposeString('name'),
      units: t.exposeInt('units', { description: 'Installed and bought.' }),
      birnbaum: t.exposeFloat('birnbaum', { description: IMPORTANCE_DEFINITIONS.birnbaum }),
      criticality: t.exposeFloat('criticality', {
        nullable: true,
        description: IMPORTANCE_DEFINITIONS.criticality,
      }),
      riskAchievementWorth: worth('riskAchievementWorth'),
      riskReductionWorth: worth('riskReductionWorth'),
      oneMore: t.expose('oneMore', { type: UnitChangeType }),
      oneFewer: t.expose('oneFewer', {
        type: UnitChangeType,
        nullable: true,
        description: 'Null when none is bought in this period.',
      }),
    };
  },
});

export const SubsystemType = builder.objectRef<SubsystemAnalysis>('SubsystemAnalysis').implement({
  description: 'A subsystem on its own.',
  interfaces: [Chances],
  fields: (t) => ({
    name: t.exposeString('name'),
    share: t.exposeFloat('share', { description: "Its unavailability over the sum of all subsystems'." }),
    versions: t.expose('versions', { type: [VersionType], description: 'Those that it holds.' }),
  }),
});
