import type { Scenario } from '@redoubt/db';
import { z } from 'zod';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { MAX_NAME_LENGTH, name, note, parse, requiredText } from '../input.js';
import { requireExample } from './examples.js';
import { drawFromCatalogs, type PinInput } from './pins.js';
import { readDocument } from './problems.js';
import { type Content, contentOf, headingOf, insertRevision, requireRevision } from './revisions.js';
import { requireScenario } from './scenarios.js';

const MAX_TAGS = 20;

export const tags = z
  .array(requiredText('A tag', 50))
  .max(MAX_TAGS, `A scenario can have at most ${MAX_TAGS} tags.`)
  .transform((list) => [...new Set(list)]);

interface Origin {
  teamId: string;
  note: string;
  tags?: string[];
  variantOfId?: string;
}

export async function importScenario(
  ctx: Context,
  input: {
    teamId: string;
    document?: unknown;
    pins?: PinInput[] | null;
    note?: string | null;
    tags?: string[] | null;
  },
): Promise<Scenario> {
  ctx.access.requireTeam('edit', input.teamId);
  const given = parse(input, { note: note.nullish(), tags: tags.nullish() });
  const content = await drawFromCatalogs(ctx, input.teamId, readDocument(input.document), input.pins ?? []);
  return create(ctx, content, { teamId: input.teamId, note: given.note ?? '', tags: given.tags ?? [] });
}

export async function createFromExample(
  ctx: Context,
  input: { teamId: string; exampleId: string },
): Promise<Scenario> {
  ctx.access.requireTeam('edit', input.teamId);
  const content = { problem: requireExample(input.exampleId), pins: [] };
  return create(ctx, content, { teamId: input.teamId, note: 'The published example' });
}

export async function duplicateScenario(
  ctx: Context,
  input: { scenarioId: string; name?: string | null; revisionNumber?: number | null },
): Promise<Scenario> {
  const original = await requireScenario(ctx, 'edit', input.scenarioId);
  const given = parse(input, { name: name.nullish() });
  const revision = await requireRevision(ctx, original, input.revisionNumber);
  const { problem, pins } = await contentOf(ctx, revision);
  const suffix = ' (variant)';
  const title = given.name ?? problem.name.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
  return create(
    ctx,
    { problem: { ...problem, name: title }, pins },
    {
      teamId: original.teamId,
      note: `A variant of ${original.name}, revision ${revision.number}`,
      tags: original.tags,
      variantOfId: original.id,
    },
  );
}

function create(ctx: Context, content: Content, { note, ...origin }: Origin): Promise<Scenario> {
  const authorId = ctx.access.userId;
  return ctx.db.$transaction(async (tx) => {
    const scenario = await tx.scenario.create({
      data: { tags: [], ...origin, ...headingOf(content.problem), revisionNumber: 1 },
    });
    await insertRevision(tx, scenario, content, { authorId, note });
    await record(tx, authorId, 'SCENARIO_CREATED', scenario);
    return scenario;
  });
}
