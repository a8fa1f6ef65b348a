import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** Tokens are random and long, so a fast hash keeps them as safe as a slow one would. */
export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
