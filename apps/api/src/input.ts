import { z } from 'zod';
import { invalid, type Path, refusal } from './refusal.js';

export const MAX_NAME_LENGTH = 200;
const MAX_NOTE_LENGTH = 10_000;
const MAX_NESTING = 32;

export function text(what: string, maxLength: number): z.ZodString {
  return z
    .string(`${what} must be text.`)
    .trim()
    .max(maxLength, `${what} can have at most ${maxLength} characters.`);
}

export function requiredText(what: string, maxLength: number): z.ZodString {
  return text(what, maxLength).min(1, `${what} cannot be empty.`);
}

export function wholeNumber(what: string, min: number, max: number): z.ZodNumber {
  const message = `${what} must be a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
}

export const name = requiredText('The name', MAX_NAME_LENGTH);
export const note = text('The note', MAX_NOTE_LENGTH);
export const description = text('The description', MAX_NOTE_LENGTH);

/** Checks the named fields of an input and returns them tidied, or refuses with every fault. */
export function parse<Shape extends z.ZodRawShape>(
  input: object,
  shape: Shape,
  under: Path = [],
): z.output<z.ZodObject<Shape>> {
  const parsed = z.object(shape).safeParse(input);
  if (!parsed.success) throw invalid(parsed.error.issues, under);
  return parsed.data;
}

/** Refuses what cannot be stored, wherever in an input it is: the NUL character, and endless nesting. */
export function assertStorable(value: unknown, path: Path = []): void {
  if (typeof value === 'string' && value.includes('\0')) {
    throw refusal('INVALID', 'Text cannot hold the NUL character.', path);
  }
  if (typeof value !== 'object' || value === null) return;
  if (path.length > MAX_NESTING) {
    throw refusal('LIMIT_EXCEEDED', `Input can be nested at most ${MAX_NESTING} deep.`, path.slice(0, 2));
  }
  for (const [key, inner] of Object.entries(value)) {
    assertStorable(key, path);
    assertStorable(inner, [...path, key]);
  }
}

/** A Prisma filter for text that contains the words as typed: `%` and `_` are not wildcards. */
export function containing(words: string): { contains: string; mode: 'insensitive' } {
  return { contains: words.trim().replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
