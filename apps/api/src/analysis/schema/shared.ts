import type { Availability } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';

export const Chances = builder.interfaceRef<Availability>('Chances').implement({
  description: 'The chance of working, and that of not working.',
  fields: (t) => ({
    availability: t.exposeFloat('availability'),
    unavailability: t.exposeFloat('unavailability', {
      description: 'Computed on its own, so that 1e-20 stays 1e-20.',
    }),
  }),
});

export const ExtendedNumber = builder.objectRef<{ number: number }>('ExtendedNumber').implement({
  description: 'A number that may be infinite, which a Float cannot be.',
  fields: (t) => ({
    value: t.float({
      nullable: true,
      description: 'Null when it is infinite.',
      resolve: ({ number }) => (number === Infinity ? null : number),
    }),
    infinite: t.boolean({ resolve: ({ number }) => number === Infinity }),
  }),
});
