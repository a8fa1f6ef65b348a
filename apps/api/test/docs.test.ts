import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { signUp } from './support/people.js';
import { sharedServer } from './support/server.js';

const page = readFileSync(new URL('../../../docs/api.md', import.meta.url), 'utf8');
const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text]) => ({
  language,
  text,
}));

/** Every key and value of an answer, at any depth. */
const entriesOf = (value) =>
  Object.entries(value ?? {}).flatMap((entry) => [
    entry,
    ...(typeof entry[1] === 'object' ? entriesOf(entry[1]) : []),
  ]);

test('the curl example signs up and asks who it is', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'redoubt-docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const env = { PATH: process.env.PATH, REDOUBT_URL: (await sharedServer()).url };
  const { stdout } = await promisify(execFile)(
    'sh',
    ['-ec', blocks.find(({ language }) => language === 'sh').text],
    { cwd, env },
  );
  expect(stdout).toContain('{"data":{"viewer":{"name":"Ada","teams":[');
});

test('the GraphQL examples run in order, and give the answers that are shown', async () => {
  const ada = await signUp('Ada');
  const variables = {};
  expect(blocks.filter(({ language }) => language === 'graphql').length).toBeGreaterThan(10);
  for (const [place, { language, text }] of blocks.entries()) {
    if (language !== 'graphql') continue;
    if (text.startsWith('subscription')) {
      const stream = ada.subscribe(text, variables);
      await expect.poll(() => stream.ended).toBe(true);
      expect(stream.results.at(-1).data.runUpdated.state).toBe('DONE');
      continue;
    }
    const data = await ada.query(text, variables);
    const shown = blocks[place + 1];
    const roughly = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value);
    if (shown?.language === 'json') expect(data).toEqual(JSON.parse(shown.text, roughly));
    else expect(Object.values(data)[0].errors, text).toEqual([]);
    Object.assign(variables, Object.fromEntries(entriesOf(data).filter(([key]) => key.endsWith('Id'))));
  }
});
