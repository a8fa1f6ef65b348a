import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import { GraphQLError } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/express';
import type { Context } from '../graphql/context.js';
import { logCrashes, maskError } from '../graphql/format-error.js';
import { schema } from '../graphql/schema.js';
import type { Services } from '../services.js';
import { contextOf } from './context.js';
import { guardOperation } from './operation-guard.js';
import { limitSubscriptions } from './rate-limits.js';

/** Room for the largest problem that the solver takes, or an upload in base64. Only a known caller has use for it. */
const readLargeBody = express.json({ limit: '40mb' });
const readSmallBody = express.json({ limit: '1mb' });

const readBody: RequestHandler = (request, response, next) =>
  (contextOf(response).access.caller ? readLargeBody : readSmallBody)(
    request,
    response,
    (error?: unknown) => {
      request.body ??= {};
      next(error);
    },
  );

const crashLog: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    didEncounterErrors: async ({ errors, contextValue }) => logCrashes(errors, contextValue.log),
  }),
};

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
      error instanceof GraphQLError && error.path ? maskError(error).toJSON() : formatted,
    plugins: [
      crashLog,
      ApolloServerPluginCacheControlDisabled(),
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
    onNext: (context, _request, result) => {
      if (!result.errors) return result;
      logCrashes(result.errors, context.log);
      return { ...result, errors: result.errors.map(maskError) };
    },
  });

  const router = express.Router();
  router.use(readBody, guardOperation());
  router.post('/stream', limitSubscriptions(), async (request, response) => {
    response.set('x-accel-buffering', 'no');
    await stream(request, response);
  });
  router.all('/', expressMiddleware(apollo, { context: async ({ res }) => contextOf(res) }));
  return { router, stop: () => apollo.stop() };
}
