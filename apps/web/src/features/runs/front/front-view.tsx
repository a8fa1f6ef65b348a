'use client';

import type { Candidate, Front, FrontPoint, Problem } from '@redoubt/solver';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useLongList } from '@/features/reports/long-list';
import { useAddress } from '@/lib/use-address';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { ColumnTable } from '@/ui/column-table';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { KeepButton, solutionOf } from '../keep-design';
import type { Run } from '../operations';
import { quantityTitle } from '../wording';
import { axesOf, figureOf, FrontChart } from './front-chart';

interface PointsProps {
  problem: Problem;
  front: Front;
  selected: FrontPoint;
  onSelect: (index: number) => void;
}

function PointsPanel({ problem, front, selected, onSelect }: PointsProps): ReactNode {
  const [points, more] = useLongList(front.points, 300);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [scroller, row] = ['[role=group]', '[aria-pressed=true]'].map((part) =>
      box.current?.querySelector(part),
    );
    if (!scroller || !row) return;
    const offset = row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
    if (offset < 30 || offset > scroller.clientHeight - 30)
      scroller.scrollTop += offset - scroller.clientHeight / 2;
  }, [selected]);
  return (
    <Panel
      title="Designs on the front"
      description="In brackets, the achievement: 100 at the front's best value, 0 at its worst."
      flush
    >
      <div
        ref={box}
        className="not-in-data-report:*:first:max-h-93 [&_thead]:sticky [&_thead]:top-0 [&_thead]:bg-surface"
      >
        <ColumnTable
          label="Designs on the front"
          rows={points}
          highlight={(point) => point === selected}
          columns={[
            {
              heading: 'Design',
              className: 'py-1! whitespace-nowrap',
              cell: (point, index) => (
                <>
                  <button
                    type="button"
                    aria-label={`Open design ${index + 1}`}
                    aria-pressed={point === selected}
                    className="link mr-1 h-6 min-w-6 text-left in-data-report:inline!"
                    onClick={() => onSelect(index)}
                  >
                    {index + 1}
                  </button>
                  {point.bestCompromise && <Badge tone="good">Best compromise</Badge>}
                </>
              ),
            },
            ...axesOf(front).map((objective) => ({
              heading: quantityTitle(problem, objective),
              className: 'py-1!',
              cell: (point: FrontPoint) => (
                <>
                  {figureOf(problem, point, objective)}{' '}
                  <span className="inline-block w-9 text-xs text-muted">
                    ({Math.floor(point.achievement[objective] + 1e-9)})
                  </span>
                </>
              ),
            })),
          ]}
        />
        {more}
      </div>
    </Panel>
  );
}

interface FrontViewProps {
  run: Run;
  problem: Problem;
  front: Front;
  selected: Candidate;
}

/** The plot and the list of a front, and the heading of the design that is open below them. */
export function FrontView({ run, problem, front, selected }: FrontViewProps): ReactNode {
  const [, changeAddress] = useAddress();
  const count = front.points.length;
  const index = front.points.indexOf(selected as FrontPoint);
  const select = (next: number): void => changeAddress({ design: String(((next + count) % count) + 1) });
  const points = { problem, front, selected: front.points[index], onSelect: select };
  return (
    <>
      <PanelPair>
        <Panel
          title="Trade-off front"
          description="Click a design to open it. The diamond is the best compromise."
        >
          <FrontChart {...points} />
        </Panel>
        <PointsPanel {...points} />
      </PanelPair>
      <div className="flex flex-wrap items-center gap-2 pt-1">
        <h2 className="text-base font-semibold" aria-live="polite">
          Design {index + 1} of {count}
        </h2>
        {points.selected.bestCompromise && <Badge tone="good">Best compromise</Badge>}
        <span className="flex-1" />
        <IconButton
          icon={ChevronLeft}
          label="Previous design"
          variant="secondary"
          onClick={() => select(index - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next design"
          variant="secondary"
          onClick={() => select(index + 1)}
        />
        {run.viewerCanEdit && (
          <KeepButton
            variant="primary"
            runId={run.id}
            solution={solutionOf(selected)}
            label={`Design ${index + 1} of front ${run.number}`}
          />
        )}
      </div>
    </>
  );
}
