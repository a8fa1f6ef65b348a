import { folderHolder, readCredentials, urlOf } from './embedded/data-folder.js';
import { type RunningDatabase, startEmbeddedPostgres } from './embedded/postgres.js';
import { migrate } from './migrate.js';
import { SetupError } from './setup-error.js';

export interface DatabaseSettings {
  /** Unset: the embedded database in `dataDir`. */
  databaseUrl?: string;
  dataDir: string;
}

const external = (url: string): RunningDatabase => ({ url, stop: async () => {} });

/** For a server: the migrated database. An embedded one is made if needed, and is this process's alone. */
export async function openDatabase({ databaseUrl, dataDir }: DatabaseSettings): Promise<RunningDatabase> {
  return migrated(databaseUrl ? external(databaseUrl) : await startEmbeddedPostgres(dataDir));
}

/** For a worker or an operator's command: as `openDatabase`, but it shares a running server's and never makes one. */
export async function joinDatabase(settings: DatabaseSettings): Promise<RunningDatabase> {
  return migrated(await findDatabase(settings));
}

/** For a backup: as `joinDatabase`, but the database is left as its last release had it. */
export async function findDatabase({ databaseUrl, dataDir }: DatabaseSettings): Promise<RunningDatabase> {
  if (databaseUrl) return external(databaseUrl);
  const credentials = readCredentials(dataDir);
  if (!credentials) {
    throw new SetupError(
      `There is no database in ${dataDir}: set DATABASE_URL, or REDOUBT_DATA_DIR to the server's data folder.`,
    );
  }
  return folderHolder(dataDir) === null ? startEmbeddedPostgres(dataDir) : external(urlOf(credentials));
}

async function migrated(database: RunningDatabase): Promise<RunningDatabase> {
  try {
    await migrate(database.url);
    return database;
  } catch (error) {
    await database.stop();
    throw error;
  }
}
