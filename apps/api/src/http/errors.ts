import { errorCode } from '@redoubt/db';
import type { ErrorRequestHandler } from 'express';
import { logOf } from '../monitoring/request-log.js';
import { type ErrorCode, Refusal } from '../refusal.js';

export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

const STATUS_OF: Record<ErrorCode, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  INVALID: 400,
  STALE: 409,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
};

/** Answers in JSON: GraphQL's shape on its routes, `{ code, message }` elsewhere. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters.
export const answerErrors: ErrorRequestHandler = (error: unknown, request, response, _next) => {
  const known = asHttpError(error);
  // A client that goes away in the middle of a download is no fault of ours.
  if (!known && errorCode(error) !== 'ERR_STREAM_PREMATURE_CLOSE')
    logOf(response).error({ err: error }, 'A request failed');
  if (response.headersSent) return void response.destroy();
  const { status, code, message, headers } =
    known ?? new HttpError(500, 'INTERNAL_SERVER_ERROR', 'Something went wrong on the server.');
  const isGraphql = request.originalUrl.startsWith('/graphql');
  response.status(status).set(headers);
  response.json(isGraphql ? { errors: [{ message, extensions: { code } }] } : { code, message });
};

function asHttpError(error: unknown): HttpError | null {
  if (error instanceof HttpError) return error;
  if (error instanceof Refusal) {
    const { code } = error.errors[0];
    return new HttpError(STATUS_OF[code], code, error.message);
  }
  // Express's own errors about a request carry a status.
  if (!(error instanceof Error) || !('status' in error) || typeof error.status !== 'number') return null;
  if ('limit' in error) {
    return new HttpError(
      413,
      'LIMIT_EXCEEDED',
      `The request is larger than the limit of ${error.limit} bytes.`,
    );
  }
  return error.status < 500
    ? new HttpError(error.status, 'BAD_REQUEST', `Bad request: ${error.message}`)
    : null;
}
