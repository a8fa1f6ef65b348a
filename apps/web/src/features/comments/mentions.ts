const WORD_CHARACTER = String.raw`[\p{L}\p{N}]`;
const LONGEST_TYPED = 40;

/** The "@gra" that is being typed just before the caret, as where it starts and what follows the @. */
export function mentionBefore(text: string, caret: number): { start: number; typed: string } | undefined {
  const found = new RegExp(`(?<!${WORD_CHARACTER})@(?! )([^@\\n]{0,${LONGEST_TYPED}})$`, 'u').exec(
    text.slice(0, caret),
  );
  return found ? { start: found.index, typed: found[1] } : undefined;
}

export function matchesName(name: string, typed: string): boolean {
  return ` ${name.toLowerCase()}`.includes(` ${typed.toLowerCase()}`);
}

/** A text cut at the mentions of these names, which stand at the odd places. */
export function splitAtMentions(text: string, names: readonly string[]): string[] {
  if (names.length === 0) return [text];
  const literals = names
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return text.split(
    new RegExp(`((?<!${WORD_CHARACTER})@(?:${literals.join('|')})(?!${WORD_CHARACTER}))`, 'iu'),
  );
}
