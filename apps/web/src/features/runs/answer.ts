import type { Candidate, Front, Problem, Result } from '@redoubt/solver';
import { useMemo } from 'react';
import type { Subject } from '@/features/analysis/use-computation';
import { useAddress } from '@/lib/use-address';
import { explainFront, explainResult, type Explanation } from './explain';
import { solutionOf } from './keep-design';
import type { Run } from './operations';

/** A run's documents, read for its pages. */
export interface Answer {
  problem: Problem;
  result?: Result;
  front?: Front;
  explanation?: Explanation;
  /** The design in view: the run's own, or the point of its front that the address names. */
  candidate?: Candidate;
  subject?: Subject;
}

export function useAnswer(run: Run): Answer {
  const point = Number(useAddress()[0].get('design'));
  const { id, kind } = run;
  const ended = run.resultDocument != null;
  // The documents never change once they are there, so a fresh copy of them must not start the analyses again.
  return useMemo(() => {
    const problem = run.problemDocument as Problem;
    const withCandidate = (candidate?: Candidate): Partial<Answer> =>
      candidate ? { candidate, subject: { problem, solution: solutionOf(candidate) } } : {};
    if (!ended) return { problem };
    if (kind === 'FRONT') {
      const front = run.resultDocument as Front;
      const shown = front.points[point - 1] ?? front.points.find(({ bestCompromise }) => bestCompromise);
      return { problem, front, explanation: explainFront(front), ...withCandidate(shown) };
    }
    const result = run.resultDocument as Result;
    const own = result.design || result.plan ? (result as Candidate) : undefined;
    return { problem, result, explanation: explainResult(result, problem.objective), ...withCandidate(own) };
  }, [id, kind, ended, point]);
}
