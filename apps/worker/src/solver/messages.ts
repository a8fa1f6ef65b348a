import type { Run } from '@redoubt/db';
import type { Front, FrontProgress, Progress, Result } from '@redoubt/solver';

export type Output = Result | Front;
export type Report = Progress | FrontProgress;

export interface Task {
  run: Run;
  problem: string;
}

export type Order = { type: 'solve'; task: Task } | { type: 'cancel' };

export type Outcome =
  | { type: 'solved'; output: Output }
  /** It would fail again. The reason is fit to show to the run's owner. */
  | { type: 'failed'; reason: string }
  /** The process ended, perhaps through no fault of the run. */
  | { type: 'crashed'; detail: string };

export type Reply =
  | { type: 'begun' }
  | { type: 'progress'; report: Report }
  | { type: 'outOfMemory' }
  | { type: 'ended'; outcome: Outcome; reusable: boolean };
