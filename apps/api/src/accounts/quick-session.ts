import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Db } from '@redoubt/db';
import type { Auth } from './auth.js';

/** The token in a cookie that Better Auth has signed, as `token.signature`. */
function signedToken(cookies: string, name: string, secret: string): string | null {
  const cookie = cookies.split(/;\s*/).find((each) => each.startsWith(`${name}=`));
  const value = new URLSearchParams(cookie).get(name) ?? '';
  const [token] = value.split('.');
  const given = Buffer.from(value);
  const wanted = Buffer.from(`${token}.${createHmac('sha256', secret).update(token).digest('base64')}`);
  return given.length === wanted.length && timingSafeEqual(given, wanted) ? token : null;
}

/**
 * A session that is valid and not yet due for renewal, in one query. Null leaves the decision to Better Auth,
 * whose own look-up takes longer than most requests' real work.
 */
export async function quickSession(
  db: Db,
  auth: Auth,
  cookies: string,
): Promise<{ userId: string; sessionId: string } | null> {
  const { authCookies, secret, sessionConfig } = await auth.$context;
  const token = signedToken(cookies, authCookies.sessionToken.name, secret);
  if (!token) return null;
  const freshSeconds = sessionConfig.expiresIn - sessionConfig.updateAge;
  const [session] = await db.$queryRaw<{ userId: string; sessionId: string }[]>`
    SELECT "userId", id AS "sessionId" FROM "Session"
    WHERE token = ${token} AND "expiresAt" > now() + make_interval(secs => ${freshSeconds})`;
  return session ?? null;
}
