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
  const database = databaseUrl ? external(databaseUrl) : await startEmbeddedPostgres(dataDir);
  try {
    await migrate(database.url);
    return database;
  } catch (error) {
    await database.stop();
    throw error;
  }
}

/** For a worker or an operator's command: as `openDatabase`, but it shares a running server's and never makes one. */
export async function joinDatabase(settings: DatabaseSettings): Promise<RunningDatabase> {
  if (settings.databaseUrl) return openDatabase(settings);
  const credentials = readCredentials(settings.dataDir);
  if (!credentials) {
    throw new SetupError(
      `There is no database in ${settings.dataDir}: set DATABASE_URL, or REDOUBT_DATA_DIR to the server's data folder.`,
    );
  }
  const isServed = folderHolder(settings.dataDir) !== null;
  return openDatabase(isServed ? { ...settings, databaseUrl: urlOf(credentials) } : settings);
}
