'use client';

import { Anchor, Award, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MarkIcon } from '@/features/charts/mark-icon';
import { ChooseDialog } from '@/features/choices/choose-dialog';
import { isFeasible } from '@/features/runs/run-status';
import { methodInWords } from '@/features/runs/wording';
import { routes } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { MenuItem, MoreMenu } from '@/ui/menu';
import { problemName, type Column } from './operations';

export interface ColumnActions {
  onBaseline: (runId: string) => void;
  /** Absent when no run can be spared. */
  onRemove?: (runId: string) => void;
}

interface ColumnHeadingProps {
  column: Column;
  sameProblem: boolean;
  actions?: ColumnActions;
}

export function ColumnHeading({ column, sameProblem, actions }: ColumnHeadingProps): ReactNode {
  const { run, mark, isBaseline } = column;
  const [choosing, setChoosing] = useState(false);
  const onRemove = actions?.onRemove;
  return (
    <>
      <div className="flex h-6 items-center gap-1.5">
        <MarkIcon mark={mark} />
        <Link
          href={routes.run(run.team.id, run.id)}
          className="mr-auto font-semibold whitespace-nowrap hover:text-accent hover:underline"
        >
          Run {run.number}
        </Link>
        {actions && (
          <MoreMenu small label={`Actions for run ${run.number}`}>
            <MenuItem icon={Anchor} disabled={isBaseline} onSelect={() => actions.onBaseline(run.id)}>
              Make it the baseline
            </MenuItem>
            {run.viewerCanEdit && (
              <MenuItem
                icon={Award}
                disabled={!isFeasible(run) || Boolean(run.choice)}
                onSelect={() => setChoosing(true)}
              >
                Choose this design
              </MenuItem>
            )}
            <MenuItem icon={X} disabled={!onRemove} onSelect={() => onRemove?.(run.id)}>
              Take it out
            </MenuItem>
          </MoreMenu>
        )}
      </div>
      <p title={run.label} className="line-clamp-2 text-xs text-muted">
        {run.label || methodInWords(run)}
      </p>
      <div className="mt-1 flex flex-wrap gap-1 empty:hidden">
        {isBaseline && <Badge tone="accent">Baseline</Badge>}
        {!sameProblem && (
          <Badge tone={column.sameProblemAsBaseline ? 'neutral' : 'warn'}>
            {problemName(column.problemGroup)}
          </Badge>
        )}
        {run.choice && (
          <Badge tone="good" icon={Award}>
            Chosen
          </Badge>
        )}
      </div>
      {choosing && <ChooseDialog run={run} onClose={() => setChoosing(false)} />}
    </>
  );
}
