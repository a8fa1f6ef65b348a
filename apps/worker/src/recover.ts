import { type Db, repairQueue, requeueAbandonedJobs } from '@redoubt/db';
import { endInCrash, type Held } from './attempt.js';
import { pause, type Workshop } from './workshop.js';

export const SILENCE_SECONDS = 15;
const ROUND_MS = 3000;
/** A repair reads every waiting run, so it is rarer. */
const ROUNDS_PER_REPAIR = 20;

/** Takes runs away from workers that have fallen silent. Any worker may do this at any time. */
export function recoverRuns(db: Db): Promise<void> {
  return db.$transaction(async (tx) => {
    const silent = await tx.$queryRaw<Held[]>`
      SELECT id, "teamId", attempt, crashes FROM "Run"
      WHERE state = 'RUNNING' AND "heartbeatAt" < now() - make_interval(secs => ${SILENCE_SECONDS})
      FOR NO KEY UPDATE SKIP LOCKED`;
    for (const run of silent) await endInCrash(tx, run);
    await requeueAbandonedJobs(tx, SILENCE_SECONDS);
  });
}

/** Looks after the whole queue until shutdown, and reports after each round whether the database answered. */
export async function keepRecovering(
  { db, log, shutdown }: Workshop,
  onRound: (answered: boolean) => void,
): Promise<void> {
  // No worker can beat while the database is away, so after a break all get a round in which to show life.
  let roundsInContact = 0;
  do {
    try {
      if (roundsInContact % ROUNDS_PER_REPAIR === 0) await repairQueue(db);
      if (roundsInContact > 0) await recoverRuns(db);
      roundsInContact++;
    } catch (error) {
      roundsInContact = 0;
      log.warn({ err: error }, 'Could not look for lost runs');
    }
    onRound(roundsInContact > 0);
  } while (await pause(ROUND_MS, shutdown));
}
