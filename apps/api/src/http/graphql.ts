import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Router } from 'express';
import { GraphQLError } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/express';
import type { Context } from '../graphql/context.js';
import { maskError } from '../graphql/format-error.js';
import { schema } from '../graphql/schema.js';
import type { Services } from '../services.js';
import { contextOf } from './context.js';

/** Room for the largest problem that the solver takes, or an upload in base64. */
const MAX_BODY = '40mb';

/** Queries and mutations at `/`, and subscriptions at `/stream`. */
export async function graphqlRoutes({ log }: Services): Promise<{ router: Router; stop(): Promise<void> }> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, error) =>
      error instanceof GraphQLError && error.path ? maskError(error, log).toJSON() : formatted,
    plugins: [
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const stream = createHandler({
    schema,
    // No tokens: each subscription has its own connection, so any server behind a proxy can take it.
    authenticate: () => null,
    context: (request) => contextOf(request.context.res) as Context & Record<PropertyKey, unknown>,
    onNext: (_context, _request, result) =>
      'errors' in result && result.errors
        ? { ...result, errors: result.errors.map((error) => maskError(error, log)) }
        : result,
  });

  const router = express.Router();
  router.use(express.json({ limit: MAX_BODY }));
  router.post('/stream', async (request, response) => {
    response.set('x-accel-buffering', 'no');
    await stream(request, response);
  });
  router.all(
    '/',
    (request, _response, next) => {
      request.body ??= {};
      next();
    },
    expressMiddleware(apollo, { context: async ({ res }) => contextOf(res) }),
  );
  return { router, stop: () => apollo.stop() };
}
