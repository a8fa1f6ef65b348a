'use client';

import { useState, type ReactNode } from 'react';
import { useComputation } from '@/features/analysis/use-computation';
import type { LaunchProps } from '@/features/launch/launch';
import { useKeepDesign } from '@/features/runs/keep-design';
import { FormDialog } from '@/ui/dialog';
import { DesignEditor } from './design-editor';
import { blankSolution } from './draft';

export function TypeDesignDialog({ scenarioId, problem, onClose }: LaunchProps): ReactNode {
  const [draft, setDraft] = useState(() => blankSolution(problem));
  const evaluation = useComputation('evaluate', { problem, solution: draft });
  const keeping = useKeepDesign();
  return (
    <FormDialog
      wide
      title="Type in a design"
      description="Such as the plant as it stands, or a supplier's offer. It is kept as a run, to analyse and compare."
      submitLabel="Keep as a run"
      action={keeping}
      disabled={!evaluation.value}
      onSubmit={() => keeping.keep({ scenarioId, solution: draft })}
      onClose={onClose}
    >
      <DesignEditor problem={problem} evaluation={evaluation} draft={draft} onChange={setDraft} />
    </FormDialog>
  );
}
