import { SetupError } from '@redoubt/db';
import { createTransport } from 'nodemailer';
import type { Logger } from 'pino';
import type { ApiSettings } from '../services.js';

export interface Mailer {
  /** Says whether the mail server took the message. */
  send(message: { to: string; subject: string; text: string }): Promise<boolean>;
}

const TIMEOUT_MS = 10_000;

export function createMailer({ smtpUrl, mailFrom, url }: ApiSettings, log: Logger): Mailer | null {
  if (!smtpUrl) return null;
  if (!/^smtps?:\/\//.test(smtpUrl) || !URL.canParse(smtpUrl)) {
    throw new SetupError('SMTP_URL must look like smtp://user:password@host:587 or smtps://host.');
  }
  // With a URL, Nodemailer takes its options from the query and from nowhere else.
  const address = new URL(smtpUrl);
  for (const option of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!address.searchParams.has(option)) address.searchParams.set(option, String(TIMEOUT_MS));
  }
  const transport = createTransport(address.href, {
    from: mailFrom ?? `Redoubt <redoubt@${new URL(url).hostname}>`,
  });
  return {
    async send(message) {
      try {
        await transport.sendMail(message);
        return true;
      } catch (error) {
        log.error({ reason: String(error) }, 'A mail could not be sent');
        return false;
      }
    },
  };
}
