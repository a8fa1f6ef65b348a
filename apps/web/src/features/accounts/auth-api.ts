import { localPath } from '@/lib/routes';

const MESSAGES = new Map([
  ['INVALID_EMAIL_OR_PASSWORD', 'The e-mail address or the password is wrong.'],
  [
    'USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL',
    'There is already an account with this e-mail address. Sign in instead.',
  ],
  ['INVALID_PASSWORD', 'The current password is wrong.'],
  ['INVALID_TOKEN', 'This link has expired or was already used. Ask for a new one.'],
]);

export const LEAST_PASSWORD_LENGTH = 8;

/** Posts to an account endpoint. Throws an error whose message can be shown. */
export async function postAuth(path: string, body: Record<string, unknown> = {}): Promise<true> {
  const response = await fetch(`/api/auth/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.ok) return true;
  const { code = '', message } = (await response.json().catch(() => ({}))) as {
    code?: string;
    message?: string;
  };
  throw new Error(MESSAGES.get(code) ?? message ?? `The server answered with status ${response.status}.`);
}

/** A whole page load, so that nothing cached for the last person is left in memory. */
export function enterAt(next: string | null): void {
  window.location.assign(localPath(next));
}
