import type { Db } from '@redoubt/db';
import { type Auth as BetterAuth, betterAuth, type BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import type { Services } from '../services.js';
import { newToken, sha256 } from '../tokens.js';
import { MIN_PASSWORD_LENGTH } from './passwords.js';
import { admit, welcome } from './sign-up.js';

export type Auth = BetterAuth<BetterAuthOptions>;

const SESSION_SECONDS = 30 * 24 * 3600;

export async function createAuth(services: Services): Promise<Auth> {
  const { db, settings, mailer, log } = services;
  const secret = settings.secret ?? (await storedSecret(db));
  return betterAuth<BetterAuthOptions>({
    appName: 'Redoubt',
    baseURL: new URL(settings.url).origin,
    secret,
    database: prismaAdapter(db, { provider: 'postgresql' }),
    session: { expiresIn: SESSION_SECONDS },
    verification: { storeIdentifier: 'hashed' },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      revokeSessionsOnPasswordReset: true,
      // Not awaited, so that the time of the answer does not tell who has an account.
      sendResetPassword: async ({ user, token }) =>
        void mailer?.send({
          to: user.email,
          subject: 'Reset your Redoubt password',
          text: `Choose a new password within the hour:\n\n${settings.url}/reset-password?token=${token}\n\nIf you did not ask for this, you need do nothing.\n`,
        }),
    },
    databaseHooks: {
      user: {
        create: {
          before: (_user, request) => admit(services, request?.body?.invitationToken),
          after: (user, request) => welcome(db, user, request?.body?.invitationToken),
        },
      },
    },
    advanced: {
      // Browsers share cookies between ports, so instances side by side need names of their own.
      cookiePrefix: `redoubt-${sha256(secret).slice(0, 8)}`,
      useSecureCookies: settings.url.startsWith('https:'),
    },
    // Its limiter counts in one process's memory; routes.ts counts in the database.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, message) => log.debug(message) },
    onAPIError: { throw: true },
  });
}

/** In the database, so that every server on it accepts the same cookies. */
async function storedSecret(db: Db): Promise<string> {
  await db.setting.createMany({ data: { name: 'secret', value: newToken() }, skipDuplicates: true });
  return (await db.setting.findUniqueOrThrow({ where: { name: 'secret' } })).value;
}
