import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { resetPassword } from '../src/index.js';
import { Client } from './support/client.js';
import { newEmail, PASSWORD, signUp } from './support/people.js';
import { sharedServer, startServer } from './support/server.js';

const isSignedIn = async (client) => (await client.query('{ viewer { id } }')).viewer !== null;

async function signIn({ server, email }, password) {
  const client = new Client(server);
  return Object.assign(client, await client.account('sign-in/email', { email, password }), {
    headers: client.headers,
  });
}

async function serverWithMail() {
  const mails = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, session, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      const text = raw.replaceAll('=\r\n', '').replaceAll('=3D', '=');
      mails.push({ to: session.envelope.rcptTo.map(({ address }) => address), text });
      done();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const server = await startServer({ smtpUrl: `smtp://127.0.0.1:${smtp.server.address().port}` });
  onTestFinished(() => server.stop().then(() => smtp.close()));
  return { server, mails, smtp };
}

test('a session needs its signature, is renewed after a day of use, and ends when it expires', async () => {
  const ann = await signUp();
  const { server, headers } = ann;
  const ask = () => ann.post('/graphql', { query: '{ viewer { id } }' });
  const expireIn = (days) =>
    server.db.session.updateMany({
      where: { userId: ann.id },
      data: { expiresAt: new Date(Date.now() + days * 86_400_000) },
    });
  const [signed] = headers.cookie.match(/^[^=]+=[^.]+/);
  for (const cookie of [signed, `${signed}.${'A'.repeat(43)}%3D`]) {
    expect(await isSignedIn(new Client(server, { cookie }))).toBe(false);
  }
  expect((await ask()).headers.getSetCookie()).toEqual([]);
  await expireIn(28);
  expect((await ask()).headers.getSetCookie()).toEqual([expect.stringContaining('Max-Age=2592000')]);
  await expireIn(-1);
  expect(await isSignedIn(ann)).toBe(false);
});

test('sign-up says what is wrong', async () => {
  const ann = await signUp();
  const attempt = (changes) =>
    new Client(ann.server).account('sign-up/email', {
      name: 'B',
      email: newEmail(),
      password: PASSWORD,
      ...changes,
    });
  for (const [changes, words] of [
    [{ password: 'short' }, /too short/],
    [{ email: 'nobody' }, /email/i],
    [{ email: ann.email.toUpperCase() }, /already exists/],
    [{ name: ' ' }, /cannot be empty/],
    [{ name: 'a\0' }, /NUL/],
  ]) {
    const { status, body } = await attempt(changes);
    expect([Math.floor(status / 100), body.message]).toEqual([4, expect.stringMatching(words)]);
  }
});

test('signing out ends the session itself, not just its cookie', async () => {
  const ann = await signUp();
  const copy = new Client(ann.server, { ...ann.headers });
  expect(await isSignedIn(copy)).toBe(true);
  await ann.account('sign-out');
  expect(await isSignedIn(copy)).toBe(false);
});

test('a change of password needs the old one, and signs out everywhere else', async () => {
  const ann = await signUp();
  const laptop = await signIn(ann, PASSWORD);
  const change = (currentPassword) =>
    ann.account('change-password', { currentPassword, newPassword: 'a new password' });
  expect((await change('not this one')).status).toBe(400);
  expect((await change(PASSWORD)).status).toBe(200);
  expect([await isSignedIn(ann), await isSignedIn(laptop)]).toEqual([true, false]);
  expect([(await signIn(ann, PASSWORD)).status, (await signIn(ann, 'a new password')).status]).toEqual([
    401, 200,
  ]);
});

test('a person can change their name', async () => {
  const ann = await signUp();
  await ann.account('update-user', { name: ' Ann Lee ' });
  expect(await ann.query('{ viewer { name } }')).toEqual({ viewer: { name: 'Ann Lee' } });
});

test('ten wrong passwords close an account for a while, on every server, and right ones never do', async () => {
  const [ann, ben] = [await signUp(), await signUp()];
  const honest = await Promise.all(Array.from({ length: 12 }, () => signIn(ben, PASSWORD)));
  expect(honest.map(({ status }) => status)).toEqual(Array(12).fill(200));
  const burst = await Promise.all(Array.from({ length: 14 }, () => signIn(ann, 'wrong password')));
  expect(burst.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);

  const second = await startServer({ databaseUrl: ann.server.databaseUrl });
  onTestFinished(second.stop);
  const refused = await signIn({ server: second, email: ann.email.toUpperCase() }, PASSWORD);
  expect([refused.status, refused.body.message]).toEqual([429, expect.stringContaining('Try again in')]);
  expect(await isSignedIn(new Client(second, ben.headers))).toBe(true);

  await ann.server.db.throttle.updateMany({ data: { resetsAt: new Date(0) } });
  expect((await signIn(ann, PASSWORD)).status).toBe(200);
});

test('a password is reset by a mailed link that works once', async () => {
  const { server, mails } = await serverWithMail();
  const ann = await signUp('Ann', server);
  const anyone = new Client(server);
  const unknown = await anyone.account('request-password-reset', { email: newEmail() });
  const known = await anyone.account('request-password-reset', { email: ann.email });
  expect([known.status, known.body]).toEqual([unknown.status, unknown.body]);
  await expect.poll(() => mails.map(({ to }) => to)).toEqual([[ann.email]]);

  const [, token] = new RegExp(`${server.url}/reset-password\\?token=(\\S+)`).exec(mails[0].text);
  const reset = () => anyone.account('reset-password', { token, newPassword: 'a new password' });
  expect([(await reset()).status, (await reset()).status]).toEqual([200, 400]);
  expect([await isSignedIn(ann), (await signIn(ann, 'a new password')).status]).toEqual([false, 200]);
});

test('an invitation goes by mail too, and still gives its link when the mail fails', async () => {
  const { server, mails, smtp } = await serverWithMail();
  const ann = await signUp('Ann', server);
  const send = () =>
    ann.mutate(
      'createInvitation',
      { teamId: ann.teamId, role: 'EDITOR', email: 'ben@example.com' },
      'url mailed',
    );
  const { url, mailed } = await send();
  expect([mailed, mails]).toEqual([true, [{ to: ['ben@example.com'], text: expect.stringContaining(url) }]]);
  await new Promise((resolve) => smtp.close(resolve));
  expect(await send()).toEqual({ mailed: false, url: expect.stringContaining('/invitations/') });
});

test("without mail, a reset is the operator's to do", async () => {
  const ann = await signUp();
  const { status, body } = await new Client(ann.server).account('request-password-reset', {
    email: ann.email,
  });
  expect([status, body.code]).toEqual([400, 'MAIL_NOT_SET_UP']);
  expect(await resetPassword(ann.server.db, newEmail())).toBeNull();
  const password = await resetPassword(ann.server.db, ann.email.toUpperCase());
  expect([await isSignedIn(ann), (await signIn(ann, password)).status]).toEqual([false, 200]);
});

test('with sign-up by invitation, the first account is free and each link admits one more', async () => {
  const server = await startServer({ signUp: 'invitation' });
  onTestFinished(server.stop);
  const isOpen = async () =>
    (await new Client(server).query('{ instance { signUpOpen } }')).instance.signUpOpen;
  const join = (invitationToken) =>
    new Client(server).account('sign-up/email', {
      name: 'B',
      email: newEmail(),
      password: PASSWORD,
      invitationToken,
    });
  expect(await isOpen()).toBe(true);
  const ann = await signUp('Ann', server);
  expect(await isOpen()).toBe(false);
  expect([(await join()).body.code, (await join('guess')).body.code]).toEqual([
    'INVITATION_REQUIRED',
    'INVALID_INVITATION',
  ]);

  const { token } = await ann.mutate('createInvitation', { teamId: ann.teamId, role: 'VIEWER' }, 'token');
  const racers = await Promise.all([join(token), join(token), join(token)]);
  expect(racers.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
  expect((await ann.read('team', ann.teamId, 'members { role }')).members).toEqual([
    { role: 'OWNER' },
    { role: 'VIEWER' },
  ]);
});

test('cookies are hidden from scripts, secure behind HTTPS, and named for their instance', async () => {
  const secure = await startServer({ url: 'https://redoubt.example' });
  onTestFinished(secure.stop);
  const [plain, behindHttps] = await Promise.all(
    [await sharedServer(), secure].map(async (server) => {
      const { headers } = await new Client(server).account('sign-up/email', {
        email: newEmail(),
        password: PASSWORD,
      });
      return headers.get('set-cookie');
    }),
  );
  expect(plain).toMatch(/HttpOnly.*SameSite=Lax/);
  expect([/; Secure/.test(plain), /; Secure/.test(behindHttps)]).toEqual([false, true]);
  expect(behindHttps).not.toContain(plain.split('=')[0]);
});
