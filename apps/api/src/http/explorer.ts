import express, { type Router } from 'express';
import { ruruHTML } from 'ruru/server';
import { serveStatic } from 'ruru/static';

const ASSETS = '/graphql/explorer/';

/** The GraphQL explorer, for a browser that opens /graphql. Its files come from this server, so it works offline. */
export function explorerRoutes(): Router {
  const router = express.Router();
  router.get('/graphql', (request, response, next) => {
    if (request.query.query !== undefined || request.accepts('json', 'html') !== 'html') return next();
    response.type('html').send(ruruHTML({ endpoint: '/graphql', staticPath: ASSETS }));
  });
  router.get(`${ASSETS}*file`, serveStatic(ASSETS));
  return router;
}
