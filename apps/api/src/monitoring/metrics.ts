import { timingSafeEqual } from 'node:crypto';
import express, { type Router } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { HttpError } from '../http/errors.js';
import type { Services } from '../services.js';
import { sha256 } from '../tokens.js';

/** A fixed few, longest first, so that no request can add a series. Anything else is a page. */
const ROUTES = [
  '/graphql/stream',
  '/graphql',
  '/api/auth',
  '/api/downloads',
  '/healthz',
  '/readyz',
  '/metrics',
];

/** Times every request that passes, and serves Prometheus metrics at /metrics to whoever has the token. */
export function metricsRoutes({ db, events }: Services, token: string): Router {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const gauge = (name: string, help: string): Gauge =>
    new Gauge({ name: `redoubt_${name}`, help, registers });
  const gauges = {
    database: gauge('database_up', '1 if the database answered this scrape.'),
    queued: gauge('runs_queued', 'Runs that wait for a worker, in the whole database.'),
    running: gauge('runs_running', 'Runs that a worker is on, in the whole database.'),
    wait: gauge('longest_wait_seconds', 'The age of the oldest run that waits for a worker.'),
    subscriptions: gauge('subscriptions_open', 'Subscriptions that this server holds open.'),
  };
  const requests = new Histogram({
    name: 'redoubt_request_duration_seconds',
    help: 'The time from a request to the end of its answer.',
    labelNames: ['route', 'status'],
    registers,
  });

  async function readQueue(): Promise<void> {
    const groups = await db.run.groupBy({
      by: ['state'],
      where: { state: { in: ['QUEUED', 'RUNNING'] } },
      _count: true,
      _min: { createdAt: true },
    });
    const [queued, running] = ['QUEUED', 'RUNNING'].map((name) => groups.find(({ state }) => state === name));
    gauges.queued.set(queued?._count ?? 0);
    gauges.running.set(running?._count ?? 0);
    gauges.wait.set(queued?._min.createdAt ? (Date.now() - queued._min.createdAt.getTime()) / 1000 : 0);
  }

  const router = express.Router();
  router.use((request, response, next) => {
    const route = ROUTES.find((prefix) => request.path.startsWith(prefix)) ?? 'page';
    const stop = requests.startTimer();
    response.once('close', () => stop({ route, status: response.statusCode }));
    next();
  });
  router.get('/metrics', async (request, response) => {
    const [given, wanted] = [request.get('authorization') ?? '', `Bearer ${token}`].map((text) =>
      Buffer.from(sha256(text)),
    );
    if (!timingSafeEqual(given, wanted))
      throw new HttpError(401, 'UNAUTHENTICATED', 'Send the metrics token as a Bearer token.');
    gauges.database.set(
      await readQueue().then(
        () => 1,
        () => 0,
      ),
    );
    gauges.subscriptions.set(events.feedCount);
    response.type(registry.contentType).send(await registry.metrics());
  });
  return router;
}
