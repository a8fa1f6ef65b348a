import { fromNodeHeaders } from 'better-auth/node';
import express, { type Request, type Response, type Router } from 'express';
import { z } from 'zod';
import { HttpError } from '../http/errors.js';
import { assertStorable, parse, requiredText } from '../input.js';
import type { Services } from '../services.js';
import type { Auth } from './auth.js';
import { identify } from './caller.js';
import { inTurn, Throttle } from './throttle.js';

const FAILURES_PER_ACCOUNT = 10;
const FAILURES_PER_ADDRESS = 200;
const RESET_MAILS_PER_ACCOUNT = 3;

const personName = requiredText('The name', 100);
const email = requiredText('The e-mail address', 254).toLowerCase();

/** The account routes that Redoubt offers. Better Auth does the work; its other routes stay closed. */
export function accountRoutes(services: Services, auth: Auth): Router {
  const { db, settings } = services;
  const { origin } = new URL(settings.url);

  /** Says whether it went well. The origin was checked on the way in, for every route alike. */
  async function forward(request: Request, response: Response, changes: object = {}): Promise<boolean> {
    const headers = fromNodeHeaders(request.headers);
    headers.set('origin', origin);
    headers.set('content-type', 'application/json');
    const body = request.method === 'POST' ? JSON.stringify({ ...request.body, ...changes }) : undefined;
    const answer = await auth.handler(
      new Request(`${origin}/api/auth${request.route.path}`, { method: request.method, headers, body }),
    );
    for (const cookie of answer.headers.getSetCookie()) response.append('set-cookie', cookie);
    response.status(answer.status).type('json');
    response.send(await answer.text());
    return answer.ok;
  }

  /** Only wrong passwords count in the end, so honest use never meets the limit. */
  async function limitFailures(
    account: string,
    request: Request,
    attempt: () => Promise<boolean>,
  ): Promise<void> {
    const throttles = [
      new Throttle(db, `password for ${account} from ${request.ip}`, FAILURES_PER_ACCOUNT),
      new Throttle(db, `password from ${request.ip}`, FAILURES_PER_ADDRESS),
    ];
    await inTurn(`${account} ${request.ip}`, async () => {
      for (const throttle of throttles) await throttle.count();
      if (await attempt()) for (const throttle of throttles) await throttle.forgive();
    });
  }

  const router = express.Router();
  router.use(
    express.json({ limit: '16kb' }),
    express.urlencoded({ limit: '16kb' }),
    (request, _response, next) => {
      request.body ??= {};
      assertStorable(request.body);
      next();
    },
  );

  router.post('/sign-up/email', async (request, response) => {
    const given = parse(request.body, { email, name: personName.nullish(), image: z.undefined().optional() });
    await forward(request, response, { email: given.email, name: given.name ?? given.email.split('@')[0] });
  });
  router.post('/sign-in/email', async (request, response) => {
    const given = parse(request.body, { email });
    await limitFailures(given.email, request, () => forward(request, response, given));
  });
  router.post('/change-password', async (request, response) => {
    const caller = await identify(db, auth, request, response);
    await limitFailures(caller?.userId ?? '', request, () =>
      forward(request, response, { revokeOtherSessions: true }),
    );
  });
  router.post('/request-password-reset', async (request, response) => {
    if (!services.mailer) {
      throw new HttpError(
        400,
        'MAIL_NOT_SET_UP',
        'This server sends no mail: ask its operator to reset your password.',
      );
    }
    const given = parse(request.body, { email });
    await new Throttle(db, `reset of ${given.email}`, RESET_MAILS_PER_ACCOUNT).count();
    await forward(request, response, { ...given, redirectTo: undefined });
  });
  router.post('/update-user', (request, response) =>
    forward(request, response, parse(request.body, { name: personName })),
  );
  router.post('/reset-password', (request, response) => forward(request, response));
  router.post('/sign-out', (request, response) => forward(request, response));
  router.get('/get-session', (request, response) => forward(request, response));
  return router;
}
