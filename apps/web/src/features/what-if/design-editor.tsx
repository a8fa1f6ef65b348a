'use client';

import type { Candidate, DesignInput, Evaluation, Problem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import type { Computation } from '@/features/analysis/use-computation';
import { ResultFigures } from '@/features/runs/result-figures';
import { capitalise, countOf } from '@/lib/words';
import { Notice } from '@/ui/notice';
import { LoadingState } from '@/ui/states';
import { AllocationEditor } from './allocation-editor';
import type { DraftProps } from './draft';
import { PurchaseEditor } from './purchase-editor';

const MOST_VIOLATIONS = 3;

function Verdict({
  evaluation,
  actions,
}: {
  evaluation: Computation<Evaluation>;
  actions: ReactNode;
}): ReactNode {
  const { value, error } = evaluation;
  if (!value)
    return (
      error && (
        <Notice tone="bad" actions={actions}>
          {capitalise(error)}
        </Notice>
      )
    );
  const rest = value.violations.length - MOST_VIOLATIONS;
  return (
    <Notice tone={value.feasible ? 'good' : 'warn'} actions={actions}>
      {value.feasible && 'This design meets everything that the scenario asks.'}
      {value.violations.slice(0, MOST_VIOLATIONS).map(({ message }) => `${capitalise(message)}. `)}
      {rest > 0 && `And ${countOf(rest, 'more rule')} broken.`}
    </Notice>
  );
}

interface DesignEditorProps extends DraftProps {
  problem: Problem;
  evaluation: Computation<Evaluation>;
  /** The design that the draft started from, for the differences. */
  original?: Candidate & DesignInput;
  actions?: ReactNode;
}

/** A design to change by hand, under its figures. */
export function DesignEditor({
  problem,
  evaluation,
  original,
  actions,
  ...state
}: DesignEditorProps): ReactNode {
  return (
    <div className="space-y-4">
      <section
        aria-label="Figures of this design"
        aria-busy={evaluation.busy}
        className="top-0 z-10 -my-2 mb-2 space-y-2 bg-canvas py-2 in-[dialog]:-top-3 in-[dialog]:bg-surface lg:sticky"
      >
        {evaluation.value && <ResultFigures problem={problem} figures={evaluation.value} base={original} />}
        {!evaluation.value && !evaluation.error && <LoadingState rows={3} />}
        <Verdict evaluation={evaluation} actions={actions} />
      </section>
      {problem.kind === 'redundancy' || problem.kind === 'expansion' ? (
        <PurchaseEditor problem={problem} original={original} {...state} />
      ) : (
        <AllocationEditor problem={problem} {...state} />
      )}
    </div>
  );
}
