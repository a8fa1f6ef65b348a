import { GraphQLError } from 'graphql';
import type { Logger } from 'pino';

/** A page of 200 rows can meet one fault 200 times. */
const MOST_LOGGED = 3;

function isCrash({ path, originalError }: GraphQLError): boolean {
  return path !== undefined && originalError !== undefined && !(originalError instanceof GraphQLError);
}

export function logCrashes(errors: readonly GraphQLError[], log: Logger): void {
  for (const { originalError, path } of errors.filter(isCrash).slice(0, MOST_LOGGED)) {
    log.error({ err: originalError, path }, 'A resolver failed');
  }
}

/** A resolver's own crash is replaced, as its message may hold SQL or paths. */
export function maskError(error: GraphQLError): GraphQLError {
  if (!isCrash(error)) return error;
  return new GraphQLError('Something went wrong on the server.', {
    nodes: error.nodes,
    path: error.path,
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  });
}
