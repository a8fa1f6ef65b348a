import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const apps = ['@redoubt/api', '@redoubt/worker', '@redoubt/web', '@redoubt/cli', '**/apps/**'];

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.turbo', '**/generated', '**/.redoubt', '**/next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  forbidImports(['packages/**'], apps, 'Packages never import apps.'),
  forbidImports(
    ['packages/solver/src/**'],
    [...apps, '@redoubt/*', 'node:*'],
    'The solver does no I/O and runs in a browser.',
  ),
  forbidImports(
    ['packages/solver/src/analysis/trials.ts'],
    ['**/model/**', '**/evaluation/**', '**/methods/**', 'node:*'],
    'The simulation checks the evaluation, so it shares no code with it.',
  ),
  forbidImports(
    ['apps/web/**'],
    ['@redoubt/api', '@redoubt/db', '@redoubt/worker', '@prisma/*', 'pg'],
    'Pages reach data through GraphQL only.',
  ),
);
