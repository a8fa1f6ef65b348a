import type { RequestListener } from 'node:http';
import express, { type Express, type Router } from 'express';
import type { Auth } from '../accounts/auth.js';
import { accountRoutes } from '../accounts/routes.js';
import { downloadRoutes } from '../downloads/routes.js';
import { DOWNLOADS_PATH } from '../downloads/urls.js';
import { healthRoutes } from '../monitoring/health.js';
import { metricsRoutes } from '../monitoring/metrics.js';
import { logRequests } from '../monitoring/request-log.js';
import type { Services } from '../services.js';
import { withContext } from './context.js';
import { answerErrors, HttpError } from './errors.js';
import { explorerRoutes } from './explorer.js';
import { rateLimits } from './rate-limits.js';
import { sameOriginOnly } from './same-origin.js';
import { securityHeaders } from './security-headers.js';

const API_PATHS = ['/api', '/graphql'];

/** Every route, in the order in which a request meets them. */
export function createApp(services: Services, auth: Auth, graphql: Router, pages?: RequestListener): Express {
  const { settings, log } = services;
  const limits = rateLimits(settings.requestsPerMinute);
  const identified = [withContext(services, auth), limits.person];

  const app = express()
    .disable('x-powered-by')
    .disable('etag')
    .set('trust proxy', settings.proxyCount ?? 0);
  app.use(logRequests(log), securityHeaders(settings.url));
  if (settings.metricsToken) app.use(metricsRoutes(services, settings.metricsToken));
  app.use(healthRoutes(services), explorerRoutes());

  app.use(API_PATHS, limits.address, sameOriginOnly(settings.url), (_request, response, next) => {
    response.set('cache-control', 'no-store');
    next();
  });
  app.use('/api/auth/sign-up', limits.signUp);
  app.use('/api/auth', accountRoutes(services, auth));
  app.use(DOWNLOADS_PATH, identified, downloadRoutes());
  app.use('/graphql', identified, graphql);
  app.use([...API_PATHS, '/metrics'], () => {
    throw new HttpError(404, 'NOT_FOUND', 'There is no such route.');
  });

  if (pages) app.use((request, response) => pages(request, response));
  return app.use(answerErrors);
}
