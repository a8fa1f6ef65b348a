// node schema.js           writes schema.graphql from the built schema
// node schema.js --check   fails if that file is not current
// node schema.js --keep    also keeps this version's schema, which all later ones must go on serving
// Each fails on a change that would break a client of a kept schema.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, parse, print, printSchema, visit } from 'graphql';
import { schema } from '../dist/graphql/schema.js';

const file = new URL('../schema.graphql', import.meta.url);
const kept = new URL('../kept-schemas/', import.meta.url);
const text = `${printSchema(schema)}\n`;

const breaks = readdirSync(kept).flatMap((name) =>
  findBreakingChanges(buildSchema(readFileSync(new URL(name, kept), 'utf8')), schema).map(
    ({ description }) => `This breaks clients of ${name}: ${description}`,
  ),
);

if (breaks.length > 0) {
  console.error(breaks.join('\n'));
  process.exitCode = 1;
} else if (!process.argv.includes('--check')) {
  writeFileSync(file, text);
} else if (readFileSync(file, 'utf8') !== text) {
  console.error('apps/api/schema.graphql is out of date: run "npm run schema".');
  process.exitCode = 1;
}

if (breaks.length === 0 && process.argv.includes('--keep')) {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const bare = visit(parse(text), {
    StringValue: (_node, key) => (key === 'description' ? null : undefined),
  });
  writeFileSync(new URL(`${version}.graphql`, kept), `${print(bare)}\n`);
}
