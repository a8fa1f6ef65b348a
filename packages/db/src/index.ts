export { type BackupSummary, BadBackup } from './backup/format.js';
export { BackupReader } from './backup/read.js';
export { restoreBackup } from './backup/restore.js';
export { writeBackup } from './backup/write.js';
export { connect, type ConnectOptions, createPool, type Db, type Tx } from './client.js';
export { type RunningDatabase, startEmbeddedPostgres } from './embedded/postgres.js';
export { EVENT_TOPICS, listen, publish, type TeamEvent } from './events.js';
export * from './generated/client.js';
export { migrate, type Migration, readMigrations } from './migrate.js';
export { type DatabaseSettings, findDatabase, joinDatabase, openDatabase } from './open.js';
export {
  enqueueRuns,
  enqueueSingleRun,
  repairQueue,
  requeueAbandonedJobs,
  requeueRun,
  SOLVE_TASK,
  type SolvePayload,
} from './queue.js';
export { headlineOf } from './run-headline.js';
export { errorCode, SetupError } from './setup-error.js';
