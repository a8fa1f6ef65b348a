import type { Db } from '@redoubt/db';
import { fromNodeHeaders } from 'better-auth/node';
import type { Request, Response } from 'express';
import { HttpError } from '../http/errors.js';
import { sha256 } from '../tokens.js';
import type { Auth } from './auth.js';
import { quickSession } from './quick-session.js';

export type Caller =
  | { userId: string; sessionId: string; apiKey?: undefined }
  | { userId: string; apiKey: { id: string; readOnly: boolean } };

const LAST_USED_PRECISION_MS = 60_000;

/** Who sent the request: the holder of an API key, a signed-in person, or nobody. */
export async function identify(
  db: Db,
  auth: Auth,
  request: Request,
  response: Response,
): Promise<Caller | null> {
  // Other schemes are left alone: a proxy in front may use Basic for itself.
  const bearer = /^Bearer\b\s*(.*)$/i.exec(request.headers.authorization ?? '');
  if (bearer) return holderOfKey(db, bearer[1].trim());
  if (!request.headers.cookie) return null;
  const session = await quickSession(db, auth, request.headers.cookie);
  if (session) return session;

  const { headers, response: found } = await auth.api.getSession({
    headers: fromNodeHeaders(request.headers),
    returnHeaders: true,
  });
  // A session in use is renewed, and so is its cookie.
  for (const cookie of headers.getSetCookie()) response.append('set-cookie', cookie);
  return found && { userId: found.user.id, sessionId: found.session.id };
}

async function holderOfKey(db: Db, secret: string): Promise<Caller> {
  const key = await db.apiKey.findUnique({ where: { secretHash: sha256(secret) } });
  if (!key) throw new HttpError(401, 'UNAUTHENTICATED', 'This API key is unknown or has been revoked.');
  if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) > LAST_USED_PRECISION_MS) {
    await db.apiKey.updateMany({ where: { id: key.id }, data: { lastUsedAt: new Date() } });
  }
  return { userId: key.userId, apiKey: { id: key.id, readOnly: key.readOnly } };
}
