import { detect } from 'chardet';
import iconv from 'iconv-lite';
import { quote } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';

const MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 without a mark shows itself by a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > sample.length / 20) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Western text has an accent here and there; other scripts have whole words outside ASCII. */
function looksWestern(latin1: string): boolean {
  const letters = latin1.replace(/[\x80\x85\x91-\x97\xa0]/g, ' ');
  const count = (pattern: RegExp) => (letters.match(pattern) ?? []).join('').length;
  if (/[\x81\x8d\x8f\x90\x9d]/.test(letters)) return false;
  return count(/[\x80-\xff]{3,}|[\x82\x83\x86-\x89]/g) <= 0.3 * count(/[\x80-\xff]/g);
}

function lineOf(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function guessEncoding(buffer: Buffer): string {
  const utf8 = buffer.toString('utf8');
  if (Buffer.from(utf8).equals(buffer)) return 'utf-8';
  const latin1 = buffer.toString('latin1');
  const place = { row: lineOf(utf8, utf8.indexOf('\ufffd')) };
  const strays = utf8.split('\ufffd').length - 1;
  if (utf8.replace(/[\0-\x7f\ufffd]/g, '').length >= strays) {
    const cause = 'the file is UTF-8, but this row has a character in another encoding';
    throw new Unreadable(`${cause}. Retype it, or name the encoding`, 'encoding', place);
  }
  if (looksWestern(latin1)) return 'windows-1252';
  const guess = detect(buffer.subarray(0, 100_000));
  const hint = guess && !/1252|8859-1$|UTF|ASCII/.test(guess) ? ` (it may be ${guess})` : '';
  const cause = `the text is neither UTF-8 nor Windows-1252${hint}. Name its encoding, or save it as UTF-8`;
  throw new Unreadable(cause, 'encoding', place);
}

/** A byte-order mark outranks `chosen`, which outranks a guess. */
export function decodeText(bytes: Uint8Array, chosen?: string): { text: string; encoding: string } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (chosen !== undefined && !(/^[a-z][\w:. -]*$/i.test(chosen) && iconv.encodingExists(chosen))) {
    throw new Unreadable(`the encoding ${quote(chosen)} is not known`, 'encoding');
  }
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const stated = marked ?? chosen ?? unmarkedUtf16(bytes);
  const sample = bytes.subarray(0, 4000);
  if (!stated && sample.filter((byte) => byte > 0 && byte < 9).length > sample.length / 100) {
    throw new Unreadable('this is not a CSV, TSV or XLSX file');
  }
  const encoding = stated ?? guessEncoding(buffer);
  const text = iconv.decode(buffer, encoding);
  // Decoders put U+FFFD for bad bytes, but a file may also hold that character in its own right.
  if (text.includes('\ufffd') && !buffer.includes(iconv.encode(text, encoding))) {
    const row = lineOf(text, text.indexOf('\ufffd'));
    throw new Unreadable(`a character is not valid ${encoding}`, 'encoding', { row });
  }
  return { text, encoding };
}
