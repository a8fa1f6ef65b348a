import type { Front, Result, StopReason } from '@redoubt/solver';
import { capitalise, countOf } from '@/lib/words';
import { formatDuration, formatObjective, formatPercent } from './wording';

export interface Explanation {
  tone: 'good' | 'info' | 'warn';
  title: string;
  text: string;
}

const ENDINGS: Record<StopReason, string> = {
  finished: 'The search came to its end',
  'time limit': 'The search reached its time limit',
  'evaluation limit': 'The search reached its limit on evaluations',
  'memory limit': 'The search reached its limit on memory',
  cancelled: 'The search was cancelled',
};

const endingOf = ({ stopReason, elapsedMs }: Result | Front): string =>
  `${ENDINGS[stopReason]} after ${formatDuration(elapsedMs)}.`;

const sentence = (text: string | null): string => (text ? `${capitalise(text).replace(/\.$/, '')}. ` : '');

/** What a run found and what it proved, in plain words. */
export function explainResult(result: Result, objective: string): Explanation {
  const what = result.plan ? 'plan' : 'design';
  const { status, reason, bound, gap } = result;
  if (result.method === 'manual') {
    return status === 'feasible'
      ? {
          tone: 'info',
          title: `A hand-made ${what}`,
          text: 'It meets everything that the scenario asks. No search was made for a better one.',
        }
      : { tone: 'warn', title: `This hand-made ${what} breaks a rule`, text: sentence(reason).trim() };
  }
  switch (status) {
    case 'optimal':
      return {
        tone: 'good',
        title: `No better ${what} exists`,
        text: `It meets everything that the scenario asks, and the proof took ${formatDuration(result.elapsedMs)}.`,
      };
    case 'feasible': {
      const room =
        bound === null
          ? 'This method proves nothing, so a better one may exist.'
          : `None can be better than ${formatObjective(objective, bound)}${gap === null ? '' : `: a gap of ${formatPercent(gap)}`}.`;
      return {
        tone: 'info',
        title: `This ${what} meets everything, but is not proved to be the best`,
        text: `${endingOf(result)} ${room}`,
      };
    }
    case 'infeasible':
      return {
        tone: 'warn',
        title: 'No design can meet this goal',
        text: `${sentence(reason)}That is proved. Lower the target, raise a limit, or allow more units.`,
      };
    case 'unknown':
      return {
        tone: 'warn',
        title: 'The search stopped before it found a design',
        text: `${sentence(reason)}${endingOf(result)} That does not show that there is none.`,
      };
  }
}

export function explainFront(front: Front): Explanation {
  const count = countOf(front.points.length, 'design');
  if (front.complete) {
    return front.points.length === 0
      ? { tone: 'warn', title: 'No design can meet the target and the limits', text: 'That is proved.' }
      : {
          tone: 'good',
          title: `The whole front: ${count}`,
          text: 'It is proved that no undominated outcome is missing.',
        };
  }
  const why = front.stopReason === 'finished' ? 'It was sampled over the target.' : endingOf(front);
  return {
    tone: front.points.length === 0 ? 'warn' : 'info',
    title: `Part of the front: ${count}`,
    text: `${why} There may be more.`,
  };
}
