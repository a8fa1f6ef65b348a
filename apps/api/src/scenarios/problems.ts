import type { Problem as ProblemRow, Tx } from '@redoubt/db';
import { type Problem, validateProblem } from '@redoubt/solver';
import { DESCRIPTIVE_FIELDS } from '../differences/differences.js';
import type { Context } from '../graphql/context.js';
import { byId } from '../graphql/loader.js';
import { assertStorable } from '../input.js';
import { invalid, type Path, refusal } from '../refusal.js';
import { sha256 } from '../tokens.js';

const loadParsed = byId(async (db, where) => {
  const rows = await db.problem.findMany({ where, select: { id: true, document: true } });
  return rows.map(({ id, document }) => ({ id, problem: JSON.parse(document) as Problem }));
});

export const loadProblemFacts = byId((db, where) => db.problem.findMany({ where, omit: { document: true } }));

export async function loadProblem(ctx: Context, id: string): Promise<Problem> {
  return (await loadParsed(ctx, id)).problem;
}

/** A document may come as a JSON value, or as the text of a JSON file. */
export function readDocument(document: unknown): unknown {
  if (typeof document !== 'string') return document;
  try {
    const parsed: unknown = JSON.parse(document.replace(/^\uFEFF/, ''));
    assertStorable(parsed, ['document']);
    return parsed;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw refusal('INVALID', `The document is not JSON: ${error.message}.`, ['document']);
  }
}

/** The document itself, not the validator's copy, so that it is stored in the order in which it was written. */
export function requireProblem(document: unknown, under: Path = ['document']): Problem {
  const validation = validateProblem(document);
  if (!validation.ok) throw invalid(validation.faults, under);
  return document as Problem;
}

export function problemRow(teamId: string, problem: Problem): ProblemRow {
  const document = JSON.stringify(problem);
  const question = Object.entries(problem).filter(([field]) => !DESCRIPTIVE_FIELDS.includes(field));
  const fingerprint = sha256(JSON.stringify(Object.fromEntries(question), withSortedKeys));
  return { id: sha256(teamId + document), teamId, kind: problem.kind, fingerprint, document };
}

/** Returns the id under which the document is stored. */
export async function storeProblem(tx: Tx, teamId: string, problem: Problem): Promise<string> {
  const data = problemRow(teamId, problem);
  await tx.problem.createMany({ data, skipDuplicates: true });
  return data.id;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
