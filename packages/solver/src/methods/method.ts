import type { z } from 'zod';
import type { Model } from '../model/model.js';
import type { Problem, ProblemKind } from '../problem/schema.js';
import type { Search } from '../search/search.js';

export interface Method<M extends Model = Model, Schema extends z.ZodObject = z.ZodObject> {
  id: string;
  title: string;
  description: string;
  kinds: readonly ProblemKind[];
  /** The problems that it serves, in words that follow "serves". */
  serves: string;
  /** Narrows `kinds`, where the method needs more than a kind. */
  accepts?(problem: Problem): boolean;
  /** Whether the seed matters. */
  seeded: boolean;
  /** A strict object whose fields each have a description and a default, or are optional. */
  parameters: Schema;
  /** Offers solutions to `search` until it is done or `search.stopper` throws. */
  run(search: Search<M>, parameters: z.output<Schema>, seed: number): void;
}
