import type { ReadOptions, TableReading } from '@redoubt/tables';
import { Refusal, refusal, userError } from '../refusal.js';

export interface FileInput {
  base64?: string | null;
  text?: string | null;
}

export interface TableOptions {
  sheet?: string | null;
  encoding?: string | null;
  delimiter?: string | null;
  decimal?: string | null;
  percent?: boolean | null;
  headerRow?: number | null;
  category?: string | null;
  columns?: { column: number; field: string; resource?: string | null }[] | null;
}

export function readFile({ base64, text }: FileInput): Uint8Array | string {
  if (text != null && base64 == null) return text;
  if (text != null || base64 == null)
    throw refusal('INVALID', 'Give the file as either base64 or text.', ['file']);
  // Node would skip what is not base64, and so read some other file than was meant.
  if (/[^\w+/=\s-]/.test(base64)) throw refusal('INVALID', 'This is not base64.', ['file', 'base64']);
  return Buffer.from(base64, 'base64');
}

/** GraphQL says null where the reader wants nothing said. The reader checks the rest itself. */
export function readOptions(options: TableOptions | null | undefined): ReadOptions {
  return JSON.parse(
    JSON.stringify(options ?? {}, (_key, value: unknown) => value ?? undefined),
  ) as ReadOptions;
}

/** An import is all or nothing. */
export function valueOrRefusal<Value>({ value, faults }: TableReading<Value>): Value {
  if (value !== null) return value;
  throw new Refusal(faults.map(({ message }) => userError('INVALID', message, ['file'])));
}
