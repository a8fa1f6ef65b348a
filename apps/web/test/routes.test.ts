import { expect, test } from 'vitest';
import { localPath } from '../src/lib/routes';

test('the page that was asked for is kept', () => {
  expect(localPath('/teams/1/catalogs?tab=sharing')).toBe('/teams/1/catalogs?tab=sharing');
});

test.each([null, '', 'https://example.test', '//example.test', '/\\example.test', '/.//example.test'])(
  '%j leads home',
  (next) => expect(localPath(next)).toBe('/'),
);
