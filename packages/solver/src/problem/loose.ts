// Readers for a document that may be malformed, so that one fault does not hide the others.
export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

export const itemsOf = (value: unknown): Fields[] => (Array.isArray(value) ? [...value].map(fieldsOf) : []);

/** NaN for anything but a number: every comparison with it is false, so no rule fires twice. */
export const numberOf = (value: unknown): number => (typeof value === 'number' ? value : NaN);

export function childOf(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? (value as Fields)[key]
    : undefined;
}
