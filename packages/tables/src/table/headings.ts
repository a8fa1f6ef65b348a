import { isKnownUnit } from '../cells/units.js';

export interface Heading {
  /** The header without case, accents, spaces, punctuation or unit. */
  key: string;
  unit?: string;
}

export function keyOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\S\s*)#$/, 'number')
    .replace(/[^\p{L}\d]/gu, '');
}

/** The ways to read a header as a name and a unit, the most literal first. */
export function headingsOf(header: string): Heading[] {
  const text = header
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length > 200) return [];
  const brackets = [...text.matchAll(/[([{]([^()[\]{}]*)[)\]}]/g)].map((match) => match[1].trim());
  const bare = text.replace(/[([{][^()[\]{}]*[)\]}]/g, ' ').trim();
  const inBrackets = (brackets.findLast(isKnownUnit) ?? brackets.at(-1))?.replace(/^in /i, '') || undefined;
  if (bare === '') return [{ key: keyOf(text), unit: inBrackets }];

  // "capacity_MW", "cost in EUR", "failure rate per hour", "CapacityMW"
  const suffixed: Heading[] = [];
  for (const gap of bare.matchAll(/[ _,/-]+(?:in[ _])?|(?<=\p{Ll})(?=\p{Lu})|(?=[%\p{Sc}])/gu)) {
    const unit = bare.slice(gap.index + gap[0].length).replaceAll('_', ' ');
    if (gap.index > 0 && isKnownUnit(unit)) suffixed.push({ key: keyOf(bare.slice(0, gap.index)), unit });
  }
  const sign = /[%\p{Sc}]/u.exec(bare)?.[0];
  return [
    ...suffixed.filter(({ key }) => key === keyOf(bare)),
    { key: keyOf(bare), unit: inBrackets ?? sign },
    ...suffixed,
  ];
}

export interface Match<Field> extends Heading {
  field: Field;
  /** The synonym's place in its list: the earlier, the surer. */
  rank: number;
}

/** Looks a header up in lists of synonyms, each written as `a, b, c`. */
export function synonymFinder<Field extends string>(
  synonyms: Partial<Record<Field, string>>,
): (header: string) => Match<Field> | undefined {
  const known = new Map<string, { field: Field; rank: number }>();
  for (const [field, list] of Object.entries(synonyms) as [Field, string][]) {
    list.split(',').forEach((synonym, rank) => known.set(keyOf(synonym), { field, rank }));
  }
  return (header) => {
    for (const { key, unit } of headingsOf(header)) {
      const found = known.get(key);
      // In "Mean time to repair (MTTR)" the brackets repeat the name.
      const repeats =
        unit !== undefined && !isKnownUnit(unit) && known.get(keyOf(unit))?.field === found?.field;
      if (found) return { ...found, key, unit: repeats ? undefined : unit };
    }
    return undefined;
  };
}

/** The unit in a header whose name is not known. */
export function unitOf(header: string): string | undefined {
  return headingsOf(header).find(({ unit }) => unit !== undefined)?.unit;
}
