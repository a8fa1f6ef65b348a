import { expect, test } from 'vitest';
import { fileNameOf } from '../src/lib/download';
import { readText } from '../src/lib/files';

const text = '{"name":"Förderer"}';

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a document in %s reads the same', async (_, bytes) =>
  expect(await readText(new Blob([bytes]))).toBe(text),
);

test('a document in a code page is refused at its line, rather than guessed at', async () => {
  await expect(readText(new Blob([Buffer.from(`\n${text}`, 'latin1')]))).rejects.toThrow(
    'Line 2 is not UTF-8.',
  );
});

test('a title becomes a safe file name', () => {
  expect(fileNameOf('../Förderer: <b>A/B</b>', 'json')).toBe('förderer-b-a-b-b.json');
  expect(fileNameOf('???', 'png')).toBe('redoubt.png');
});
