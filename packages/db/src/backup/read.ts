import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode } from '../setup-error.js';
import { BadBackup, FORMAT, FORMAT_VERSION, type Header, LAST_LINE, type TableLine } from './format.js';

const BATCH_CHARACTERS = 2_000_000;
/** Far above any row, and below the longest string that Node.js can hold. */
const MAX_LINE_CHARACTERS = 400_000_000;

const notABackup = (): BadBackup => new BadBackup('is not a backup made by "redoubt backup"');
const damaged = (): BadBackup => new BadBackup('is damaged or cut short');

/** A backup, read once from start to end. */
export class BackupReader {
  private constructor(
    readonly header: Header,
    private readonly lines: AsyncGenerator<string>,
  ) {}

  static async open(source: Readable): Promise<BackupReader> {
    const lines = linesOf(source);
    const header = parse<Header>((await lines.next()).value);
    if (header.format !== FORMAT) throw notABackup();
    if (header.version !== FORMAT_VERSION) throw BackupReader.tooNew();
    if (!Array.isArray(header.migrations) || typeof header.createdAt !== 'string') throw damaged();
    return new BackupReader(header as Header, lines);
  }

  static tooNew(): BadBackup {
    return new BadBackup('comes from a newer release of Redoubt, so upgrade Redoubt to restore it');
  }

  /** The rows of exactly these tables, some at a time, each as JSON. */
  async *batches(tables: string[]): AsyncGenerator<{ table: string; rows: string[] }> {
    const missing = new Set(tables);
    for (let line; (line = await this.next()) !== LAST_LINE;) {
      const { table = '', rows: count } = parse<TableLine>(line);
      if (!missing.delete(table) || typeof count !== 'number') throw damaged();
      for (let left = count; left > 0;) {
        const rows: string[] = [];
        for (let characters = 0; left > 0 && characters < BATCH_CHARACTERS; left--) {
          rows.push(await this.next());
          characters += rows[rows.length - 1].length;
        }
        yield { table, rows };
      }
    }
    // Only the very end brings gzip's checksum.
    if (missing.size > 0 || !(await this.lines.next()).done) throw damaged();
  }

  private async next(): Promise<string> {
    const { done, value } = await this.lines.next();
    if (done) throw damaged();
    return value;
  }
}

/** Not `readline`, which also ends a line at characters that JSON leaves unescaped. */
async function* linesOf(source: Readable): AsyncGenerator<string> {
  const gunzip = createGunzip().setEncoding('utf8');
  pipeline(source, gunzip, () => {});
  let unfinished = '';
  let isEmpty = true;
  try {
    for await (const chunk of gunzip as AsyncIterable<string>) {
      isEmpty = false;
      const [first, ...others] = chunk.split('\n');
      const lines = [unfinished + first, ...others];
      unfinished = lines.pop() ?? '';
      if (unfinished.length > MAX_LINE_CHARACTERS) throw damaged();
      yield* lines;
    }
  } catch (error) {
    if (!errorCode(error)?.startsWith('Z_')) throw error;
    throw isEmpty && (gunzip.bytesWritten === 0 || /header/.test(String(error))) ? notABackup() : damaged();
  }
}

function parse<Line>(text: string): Partial<Line> {
  try {
    return Object(JSON.parse(text)) as Partial<Line>;
  } catch {
    return {};
  }
}
