import { z } from 'zod';
import { PROBLEM_KINDS } from '../../problem/schema.js';
import type { Method } from '../method.js';

export const exact: Method = {
  id: 'exact',
  title: 'Exact',
  description: 'Branch and bound. Proves that no better design exists, or says how far from a proof it got.',
  kinds: PROBLEM_KINDS,
  serves: 'every problem',
  seeded: false,
  parameters: z.strictObject({}),
  run() {
    throw new Error('The exact method is not built yet.');
  },
};
