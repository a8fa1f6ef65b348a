import { createHash } from 'node:crypto';
import express, { type Router } from 'express';
import { ruruHTML } from 'ruru/server';
import { serveStatic } from 'ruru/static';

const ASSETS = '/graphql/explorer/';
const HEAD = '<title>GraphQL explorer · Redoubt</title><link rel="icon" href="/icon.svg" />';
const FIRST_QUERY = `# Queries run as you, so sign in to Redoubt first.
{
  viewer {
    name
    teams {
      id
      name
    }
  }
}
`;

/** Allows the page's own inline scripts by their hashes, and nothing from another host. */
function contentPolicy(page: string): string {
  const hashes = [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
    ([, script]) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  return [
    "default-src 'self'",
    `script-src 'self' ${hashes.join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** The GraphQL explorer, for a browser that opens /graphql. Its files come from this server, so it works offline. */
export function explorerRoutes(): Router {
  const page = ruruHTML({
    endpoint: '/graphql',
    staticPath: ASSETS,
    clientConfig: { defaultQuery: FIRST_QUERY },
  }).replace(/<title>.*?<\/title>/, HEAD);
  const policy = { 'content-security-policy': contentPolicy(page) };
  const assets = serveStatic(ASSETS);
  const router = express.Router();
  router.get('/graphql', (request, response, next) => {
    if (request.query.query !== undefined || request.accepts('json', 'html') !== 'html') return next();
    response.set(policy).type('html').send(page);
  });
  // A web worker obeys the policy that comes with its own file.
  router.get(`${ASSETS}*file`, (request, response, next) => assets(request, response.set(policy), next));
  return router;
}
