import { expect, test } from 'vitest';
import { contentPolicy } from '../server/content-policy.js';

test('scripts need the nonce, and no other host is named', () => {
  const policy = contentPolicy('abc');
  expect(policy).toContain("script-src 'self' 'nonce-abc';");
  expect(policy).not.toMatch(/https?:|\*|unsafe-eval/);
});
