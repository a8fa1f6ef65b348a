import { InvalidArgumentError } from 'commander';

export function toWholeNumber(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Use a whole number.');
}

export function toPositiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Use a number above 0, such as 2.5.');
}

export const toMilliseconds = (seconds: string): number => 1000 * toPositiveNumber(seconds);

/** Collects repeated `name=value` flags. A value is a number, true or false where it reads as one. */
export function addParameter(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it like population=50.');
  const isNumber = value.trim() !== '' && Number.isFinite(Number(value));
  return {
    ...earlier,
    [name]: isNumber ? Number(value) : value === 'true' || (value === 'false' ? false : value),
  };
}
