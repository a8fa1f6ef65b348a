import { InvalidInputError } from '@redoubt/solver';
import { GraphQLError } from 'graphql';

export const ERROR_CODES = {
  UNAUTHENTICATED: 'Nobody is signed in.',
  FORBIDDEN: 'Your role or API key does not allow it.',
  NOT_FOUND: 'It does not exist, or is not yours to see.',
  INVALID: 'The input is wrong at `path`.',
  STALE: 'Someone saved a newer revision than the one you edited.',
  CONFLICT: 'The present state of things does not allow it.',
  LIMIT_EXCEEDED: 'It is larger, or takes longer, than a stated limit.',
} as const;

export type ErrorCode = keyof typeof ERROR_CODES;
export type Path = readonly PropertyKey[];

export interface UserError {
  code: ErrorCode;
  message: string;
  path: string[];
}

/** A "no" that the user can act on. A mutation lists it in its payload; a query reports it as an error. */
export class Refusal extends GraphQLError {
  constructor(
    readonly errors: UserError[],
    /** Fields of the mutation's payload that explain the refusal. */
    readonly payload: object = {},
  ) {
    super(errors.map(({ message }) => message).join('\n'), { extensions: { code: errors[0].code, errors } });
  }
}

export function userError(code: ErrorCode, message: string, path: Path = []): UserError {
  return { code, message, path: path.map(String) };
}

export function refusal(code: ErrorCode, message: string, path: Path = []): Refusal {
  return new Refusal([userError(code, message, path)]);
}

/** The faults of a document, placed under the input field that held it. */
export function invalid(faults: readonly { path: Path; message: string }[], under: Path = []): Refusal {
  return new Refusal(faults.map(({ path, message }) => userError('INVALID', message, [...under, ...path])));
}

/** Runs a check of the solver's, and refuses with the faults that it throws. */
export function checked<Value>(check: () => Value, under: Path = []): Value {
  try {
    return check();
  } catch (error) {
    throw error instanceof InvalidInputError ? invalid(error.faults, under) : error;
  }
}
