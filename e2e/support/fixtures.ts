import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { Person } from './person.js';
import { Server } from './server.js';

/** What no page may do in any test: log an error, throw, or ask another host for anything. */
export class Watch {
  private readonly found: string[] = [];
  private readonly allowed: RegExp[] = [];

  /** For a test that provokes an error, such as a refused sign-in, which the browser logs. */
  allow(pattern: RegExp): void {
    this.allowed.push(pattern);
  }

  observe(context: BrowserContext): void {
    context.on('console', (message) => {
      if (message.type() === 'error') this.found.push(`${message.text()} at ${message.location().url}`);
    });
    context.on('weberror', (error) => this.found.push(String(error.error().stack)));
    context.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol.startsWith('http') && url.hostname !== '127.0.0.1')
        this.found.push(`Asked for ${url}`);
    });
  }

  get problems(): string[] {
    return this.found.filter((problem) => !this.allowed.some((pattern) => pattern.test(problem)));
  }
}

interface Fixtures {
  watch: Watch;
  /** A page in a new browser context, signed out. */
  newPage: () => Promise<Page>;
  /** A new account, with its own team of examples and its own browser context. */
  signUp: (name: string) => Promise<Person>;
}

export const test = base.extend<Fixtures, { server: Server }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await Server.create();
      await use(server);
      await server.dispose();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
  watch: [
    async ({ context }, use) => {
      const watch = new Watch();
      watch.observe(context);
      await use(watch);
      expect(watch.problems).toEqual([]);
    },
    { auto: true },
  ],
  async newPage({ browser, watch }, use) {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
      contexts.push(context);
      watch.observe(context);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },
  signUp: ({ newPage }, use) => use(async (name) => Person.signUp(await newPage(), name)),
});

export { expect };
