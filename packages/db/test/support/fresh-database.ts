import { randomUUID } from 'node:crypto';
import { migrate } from '@redoubt/db';
import pg from 'pg';
import { inject } from 'vitest';

export async function query(url, sql, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

export async function freshDatabase({ migrated = true } = {}) {
  const url = new URL(inject('postgresUrl'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  if (migrated) await migrate(url.href);
  return url.href;
}
