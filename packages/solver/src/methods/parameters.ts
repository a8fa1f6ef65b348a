import { z } from 'zod';
import { between } from '../problem/fields.js';

// Bounds are stated with min and max, so that forms can read them from the schema.
export function count(least: number, most: number, description: string): z.ZodNumber {
  const error = `must be a whole number from ${least} to ${most.toLocaleString('en-US')}`;
  return z.number().min(least, { error }).max(most, { error }).int({ error }).describe(description);
}

export const amount = (least: number, most: number, description: string): z.ZodNumber =>
  between(least, most).describe(description);

export const share = (description: string): z.ZodNumber => amount(0, 1, description);

export const MOST_STEPS = 10_000_000;

export const populationSize = count(2, 2000, 'Designs in the population');
export const generations = count(1, MOST_STEPS, 'Generations to breed');
export const tournamentSize = count(1, 100, 'Designs that compete to become a parent');
export const crossoverRate = share('Chance that two parents are crossed');

export const penalty = amount(
  0.001,
  1e6,
  'Weight of a missed target or broken limit, both taken relative to the objective',
);

export const patience = count(
  1,
  100_000,
  'Moves without a better design after which a subspace is left (mnli)',
);
export const neighbours = count(1, 1_000_000, 'The most moves to weigh at a time; beyond it, a sample');
