import type { Tx } from '@redoubt/db';
import type { Problem } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';
import { refusal } from '../refusal.js';
import { problemRow } from './problems.js';
import { headingOf } from './revisions.js';

export function requireExample(id: string): Problem {
  const example = examples.find((each) => each.id === id);
  if (!example) throw refusal('NOT_FOUND', 'There is no such example.', ['exampleId']);
  return example.problem;
}

/** Fills a new team with the published systems, so that the first example heads its list. */
export async function addExamples(tx: Tx, teamId: string, authorId: string): Promise<void> {
  const problems = examples.map(({ problem }) => problemRow(teamId, problem));
  await tx.problem.createMany({ data: problems });
  const now = Date.now();
  const scenarios = await tx.scenario.createManyAndReturn({
    data: examples.map(({ problem }, place) => ({
      ...headingOf(problem),
      teamId,
      tags: ['example'],
      revisionNumber: 1,
      updatedAt: new Date(now - place),
    })),
  });
  await tx.scenarioRevision.createMany({
    data: scenarios.map(({ id }, place) => ({
      scenarioId: id,
      number: 1,
      problemId: problems[place].id,
      note: 'The published example',
      authorId,
    })),
  });
}
