import { GraphQLError } from 'graphql';
import type { Logger } from 'pino';

/** A resolver's own crash is logged and replaced, as its message may hold SQL or paths. */
export function maskError(error: GraphQLError, log: Logger): GraphQLError {
  const cause = error.originalError;
  if (!error.path || !cause || cause instanceof GraphQLError) return error;
  log.error({ err: cause, path: error.path }, 'A resolver failed');
  return new GraphQLError('Something went wrong on the server.', {
    nodes: error.nodes,
    path: error.path,
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  });
}
