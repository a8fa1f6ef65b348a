import { resolve } from 'node:path';
import { CommandFailure } from '../failure.js';

export interface Settings {
  port: number;
  host: string;
  databaseUrl?: string;
  dataDir: string;
  url?: string;
  signUp: 'open' | 'invitation';
  secret?: string;
  smtpUrl?: string;
  mailFrom?: string;
  requestsPerMinute?: number;
  proxyCount?: number;
  metricsToken?: string;
  logLevel: string;
}

const MIN_SECRET_LENGTH = 32;

/** A variable that is set but empty counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  function read(name: string, rule = '', holds: (value: string) => boolean = () => true): string | undefined {
    const value = env[name]?.trim() || undefined;
    if (value !== undefined && !holds(value)) throw new CommandFailure(`${name} must be ${rule}.`);
    return value;
  }
  function oneOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    return read(name, `one of ${choices.join(', ')}`, (value) => choices.includes(value as Choice)) as Choice;
  }
  function count(name: string, least: number): number | undefined {
    const text = read(
      name,
      `a whole number from ${least}`,
      (value) => /^\d+$/.test(value) && +value >= least,
    );
    return text === undefined ? undefined : Number(text);
  }

  const url = read('REDOUBT_URL', 'an address without a path, such as https://redoubt.example.com', isOrigin);
  return {
    port: Number(
      read('PORT', 'a number from 0 to 65535', (port) => /^\d+$/.test(port) && +port <= 65535) ?? 3000,
    ),
    host: read('HOST') ?? '127.0.0.1',
    databaseUrl: read('DATABASE_URL'),
    dataDir: resolve(read('REDOUBT_DATA_DIR') ?? '.redoubt'),
    url: url && new URL(url).origin,
    signUp: oneOf('REDOUBT_SIGN_UP', ['open', 'invitation']) ?? 'open',
    secret: read(
      'REDOUBT_SECRET',
      `at least ${MIN_SECRET_LENGTH} characters`,
      (s) => s.length >= MIN_SECRET_LENGTH,
    ),
    smtpUrl: read('SMTP_URL'),
    mailFrom: read('REDOUBT_MAIL_FROM'),
    requestsPerMinute: count('REDOUBT_RATE_LIMIT', 1),
    proxyCount: count('REDOUBT_TRUST_PROXY', 0),
    metricsToken: read('REDOUBT_METRICS_TOKEN'),
    logLevel: oneOf('REDOUBT_LOG_LEVEL', ['debug', 'info', 'warn', 'error', 'silent']) ?? 'info',
  };
}

function isOrigin(value: string): boolean {
  return /^https?:\/\//i.test(value) && URL.canParse(value) && new URL(value).pathname === '/';
}
