import { createReadStream } from 'node:fs';
import { CommandFailure } from './failure.js';

const FILE_ERRORS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
]);

/** Stops just past `most`, which is enough for the reader to refuse the file. */
export async function readBytes(path: string, most: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > most) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandFailure(`Cannot read ${path}: ${FILE_ERRORS.get(code) ?? message}.`);
  }
  return Buffer.concat(chunks);
}
