// Writes schema.graphql from the built schema. With --check, fails if the file is not current.
import { readFileSync, writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from '../dist/graphql/schema.js';

const file = new URL('../schema.graphql', import.meta.url);
const text = `${printSchema(schema)}\n`;
if (!process.argv.includes('--check')) {
  writeFileSync(file, text);
} else if (readFileSync(file, 'utf8') !== text) {
  console.error('apps/api/schema.graphql is out of date: run "npm run schema".');
  process.exitCode = 1;
}
