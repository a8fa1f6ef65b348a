import type { Batch } from '@redoubt/db';
import { methods } from '@redoubt/solver';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { type LimitsInput, readSolveSettings } from '../runs/settings.js';
import { readLabel, requireSource, type SourceInput } from '../runs/start.js';
import { assertBatchSize, queueBatch } from './batches.js';

const MAX_METHODS = 100;

interface MethodsInput extends SourceInput, LimitsInput {
  name?: string | null;
  methods: { method: string; parameters?: unknown; label?: string | null }[];
  seeds?: number[] | null;
}

/** Each method with each seed. A method on which the seed has no effect runs once. */
export async function startMethodBatch(ctx: Context, input: MethodsInput): Promise<Batch> {
  const source = await requireSource(ctx, input);
  const seeds = [...new Set(input.seeds ?? [1])];
  if (seeds.length === 0) throw refusal('INVALID', 'Give at least one seed.', ['seeds']);
  if (input.methods.length === 0 || input.methods.length > MAX_METHODS) {
    throw refusal('INVALID', `Give 1 to ${MAX_METHODS} methods.`, ['methods']);
  }
  const entries = input.methods.map((entry, place) => ({
    settings: readSolveSettings(source.problem, { ...input, ...entry }, ['methods', place]),
    label: readLabel(entry),
    seeds: methods.find(({ id }) => id === entry.method)?.seeded ? seeds : [null],
  }));
  assertBatchSize(entries.reduce((sum, entry) => sum + entry.seeds.length, 0));

  // Seed by seed, so that a batch which is cut short still compares the methods fairly.
  const runs = seeds.flatMap((_, round) =>
    entries.flatMap((entry, batchPoint) =>
      round < entry.seeds.length
        ? { ...entry.settings, label: entry.label, seed: entry.seeds[round], batchPoint }
        : [],
    ),
  );
  const points = entries.map(({ label, settings }) => ({ label: label || settings.method }));
  const defaultName = `${plural(points.length, 'method')} × ${plural(seeds.length, 'seed')}`;
  return queueBatch(ctx, source, input, { kind: 'METHODS', defaultName, plan: { points }, runs });
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
