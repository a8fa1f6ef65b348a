import { isUtf8 } from 'node:buffer';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { CommandFailure } from '../failure.js';
import { readBytes } from '../read-bytes.js';

const MOST_MEGABYTES = 200;

async function decode(bytes: Buffer, path: string): Promise<string> {
  if (isUtf8(bytes) && !bytes.includes(0)) return new TextDecoder().decode(bytes);
  const { decodeText } = await import('@redoubt/tables');
  try {
    return decodeText(bytes).text;
  } catch {
    throw new CommandFailure(`Cannot read ${path}: it is not text in UTF-8, UTF-16 or Windows-1252.`);
  }
}

const SYNTAX_WORDS = new Map([
  ['InvalidCommentToken', 'JSON has no comments'],
  ['PropertyNameExpected', 'a field name in double quotes is expected (is there a comma too many?)'],
  ['ValueExpected', 'a value is expected (is there a comma too many?)'],
  ['InvalidSymbol', 'this is not a JSON value (text needs straight double quotes)'],
]);

/** Names the first syntax error, or a field that stands twice, of which JSON.parse would silently keep one. */
function checkSyntax(text: string, path: string): void {
  const fail = (line: number, column: number, cause: string): never => {
    throw new CommandFailure(
      `Cannot read ${path} as JSON: line ${line + 1}, column ${column + 1}: ${cause}.`,
    );
  };
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > 100) fail(line, column, 'it is nested too deeply');
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line, column) {
        const names = open[open.length - 1];
        if (names.has(name)) fail(line, column, `the field ${JSON.stringify(name)} stands twice`);
        names.add(name);
      },
      onError(code, _offset, _length, line, column) {
        const name = printParseErrorCode(code);
        fail(line, column, SYNTAX_WORDS.get(name) ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase());
      },
    },
    { disallowComments: true },
  );
}

/** Reads a JSON file, or standard input for "-". */
export async function readJsonFile(path: string): Promise<unknown> {
  const bytes = await readBytes(path, MOST_MEGABYTES * 1e6);
  if (bytes.length > MOST_MEGABYTES * 1e6)
    throw new CommandFailure(`Cannot read ${path}: it is larger than ${MOST_MEGABYTES} MB.`);
  const text = await decode(bytes, path);
  if (!text.trim()) throw new CommandFailure(`Cannot read ${path}: it is empty.`);
  checkSyntax(text, path);
  return JSON.parse(text);
}
