import type { Db } from '@redoubt/db';
import { hashPassword } from 'better-auth/crypto';
import { newToken } from '../tokens.js';

export const MIN_PASSWORD_LENGTH = 8;

/** For the operator: gives the account a new random password and signs it out. Null if there is no such account. */
export async function resetPassword(db: Db, email: string): Promise<string | null> {
  const user = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!user) return null;
  const password = newToken().slice(0, 20);
  const hash = await hashPassword(password);
  await db.$transaction([
    db.account.updateMany({ where: { userId: user.id, providerId: 'credential' }, data: { password: hash } }),
    db.session.deleteMany({ where: { userId: user.id } }),
  ]);
  return password;
}
