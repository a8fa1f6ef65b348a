import type { z } from 'zod';
import { childOf, isFields } from './loose.js';

export type Path = (string | number)[];

export interface Fault {
  path: Path;
  /** A whole sentence that names the place and the cause. */
  message: string;
}

/** Records a fault. The message is completed with the name of the place. */
export type Report = (path: Path, cause: string) => void;

export function formatPath(path: Path): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key)).join('');
}

const FAULTS_IN_MESSAGE = 100;

/** A problem, design or option that cannot be used. `faults` lists everything that is wrong with it. */
export class InvalidInputError extends Error {
  override readonly name = 'InvalidInputError';

  constructor(readonly faults: Fault[]) {
    const lines = faults
      .slice(0, FAULTS_IN_MESSAGE)
      .map(({ path, message }) => (path.length ? `${message} (at ${formatPath(path)})` : message));
    if (faults.length > lines.length) lines.push(`… and ${faults.length - lines.length} more`);
    super(lines.join('\n'));
  }
}

export function refuse(path: Path, message: string): never {
  throw new InvalidInputError([{ path, message }]);
}

const ITEM_WORDS = new Map([
  ['subsystems', 'subsystem'],
  ['versions', 'version'],
  ['categories', 'category'],
  ['components', 'component'],
  ['parts', 'part'],
  ['states', 'state'],
  ['discounts', 'discount'],
  ['periods', 'period'],
  ['configurations', 'configuration'],
  ['factors', 'factor'],
  ['demand', 'demand row'],
]);

/** "Primary feeders, version 3" for subsystems[0].versions[2].availability. */
function placeOf(document: unknown, path: Path): string {
  const words: string[] = [];
  let value = document;
  path.forEach((key, at) => {
    value = childOf(value, key);
    if (typeof key !== 'number') return;
    const word = ITEM_WORDS.get(String(path[at - 1])) ?? 'entry';
    const name = childOf(value, 'name');
    if (typeof name !== 'string' || !name.trim()) words.push(`${word} ${key + 1}`);
    else words.push(word === 'subsystem' ? shorten(name) : `${word} ${shorten(name)}`);
  });
  return words.join(', ');
}

export function reportInto(faults: Fault[], document: unknown): Report {
  return (path, cause) => {
    const place = placeOf(document, path);
    faults.push({ path, message: place ? `${place}: ${cause}` : cause });
  };
}

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 60).trimEnd()}…` : text);

/** A value as a message quotes it; nothing for lists and objects. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  return value === null || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

const TYPE_WORDS = new Map([
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['string', 'text'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
]);

function causeOf(issue: z.core.$ZodIssue, field: string, value: unknown): string {
  if (value === undefined) return `${field} is missing`;
  const subject = `${field} ${quote(value)}`.trim();
  if (issue.code === 'invalid_key') return `${field} has a name that ${issue.issues[0].message}`;
  if (issue.code === 'invalid_type') {
    return `${subject} must be ${TYPE_WORDS.get(issue.expected) ?? 'an object with named fields'}`;
  }
  return issue.message.startsWith('must') || /^[a-z]/.test(issue.message)
    ? `${subject} ${issue.message}`
    : `${subject}: ${issue.message}`;
}

/** Puts zod's findings about `document` into an engineer's words. */
export function describeIssues(document: unknown, issues: readonly z.core.$ZodIssue[]): Fault[] {
  const faults: Fault[] = [];
  const report = reportInto(faults, document);
  for (const issue of issues) {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    const fields = path.slice(path.findLastIndex((key) => typeof key === 'number') + 1);
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) {
        report([...path, key], `${quote([...fields, key].join('.'))} is not a known field`);
      }
    } else if (path.length === 0 && !isFields(document)) {
      report(path, 'the document must be an object with named fields');
    } else {
      report(path, causeOf(issue, fields.join('.') || 'the entry', path.reduce(childOf, document)));
    }
  }
  return faults;
}
