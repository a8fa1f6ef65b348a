'use client';

import type { Candidate, DesignInput, Problem } from '@redoubt/solver';
import { RotateCcw } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useComputation } from '@/features/analysis/use-computation';
import { KeepButton, solutionOf } from '@/features/runs/keep-design';
import { sameJson } from '@/lib/json';
import { Button } from '@/ui/button';
import { DesignEditor } from './design-editor';
import { blankSolution } from './draft';

interface WhatIfViewProps {
  run: { id: string; number: number; viewerCanEdit: boolean };
  problem: Problem;
  /** Absent where the run found no design. */
  candidate?: Candidate;
  /** Held by the page, so that it outlasts a look at another tab. */
  draft: DesignInput | undefined;
  onChange: (draft: DesignInput | undefined) => void;
}

export function WhatIfView({ run, problem, candidate, draft, onChange }: WhatIfViewProps): ReactNode {
  const start = useMemo(
    () => (candidate ? solutionOf(candidate) : blankSolution(problem)),
    [candidate, problem],
  );
  const solution = draft ?? start;
  const evaluation = useComputation('evaluate', { problem, solution });
  const changed = !sameJson(solution, start);
  const actions = (
    <>
      <Button small icon={RotateCcw} disabled={!changed} onClick={() => onChange(undefined)}>
        Start again
      </Button>
      {run.viewerCanEdit && (
        <KeepButton
          small
          variant="primary"
          disabled={!changed || !evaluation.value}
          runId={run.id}
          solution={solution}
          label={`What if, from run ${run.number}`}
        />
      )}
    </>
  );
  return (
    <DesignEditor {...{ problem, evaluation, actions, onChange }} original={candidate} draft={solution} />
  );
}
