import express, { type Router } from 'express';
import type { Services } from '../services.js';

const DATABASE_TIMEOUT_MS = 2000;

/** /healthz says that the process is alive, so restart it if not. /readyz says that it can take requests now. */
export function healthRoutes({ db, events }: Services): Router {
  function databaseAnswers(): Promise<boolean> {
    return new Promise((resolve) => {
      const timeout = setTimeout(resolve, DATABASE_TIMEOUT_MS, false);
      void db.$queryRaw`SELECT 1`
        .then(
          () => resolve(true),
          () => resolve(false),
        )
        .finally(() => clearTimeout(timeout));
    });
  }

  const router = express.Router();
  router.get('/healthz', (_request, response) => void response.json({ status: 'ok' }));
  router.get('/readyz', async (_request, response) => {
    const status = events.isStopped ? 'stopping' : (await databaseAnswers()) ? 'ok' : 'no database';
    response.status(status === 'ok' ? 200 : 503).json({ status });
  });
  return router;
}
