import clsx from 'clsx';
import type { ReactNode } from 'react';

export interface UnitGroup {
  count: number;
  label: string;
  detail: string;
  /** Already owned, and drawn dashed. */
  installed?: boolean;
}

export interface Stage {
  name: string;
  /** Such as "2 of 3 required". */
  note?: string;
  groups: UnitGroup[];
}

/** A taller stage draws each version once, with its count. */
const MOST_BLOCKS = 8;

function blocksOf({ groups }: Stage): UnitGroup[] {
  const units = groups.reduce((sum, group) => sum + group.count, 0);
  if (units > MOST_BLOCKS) return groups;
  return groups.flatMap((group) => Array.from({ length: group.count }, () => ({ ...group, count: 1 })));
}

function Wire({ className }: { className: string }): ReactNode {
  return <span aria-hidden className={clsx('border-t border-muted', className)} />;
}

function Block({ count, label, detail, installed }: UnitGroup): ReactNode {
  return (
    <li className="flex h-12 items-center">
      <Wire className="w-2.5" />
      <div
        title={`${label}: ${detail}`}
        className={clsx(
          'w-34 rounded border px-2 py-0.5 text-xs leading-4.5 in-data-report:w-26 in-data-report:px-1.5 in-data-report:text-[0.6875rem]',
          installed ? 'border-dashed border-muted bg-surface' : 'border-accent/50 bg-accent-soft',
        )}
      >
        <p className="truncate font-medium">
          {count > 1 && `${count} × `}
          {label}
          {installed && <span className="sr-only">, installed</span>}
        </p>
        <p className="truncate text-muted tabular-nums">{detail}</p>
      </div>
      <Wire className="w-2.5" />
    </li>
  );
}

function StageColumn({ stage }: { stage: Stage }): ReactNode {
  const blocks = blocksOf(stage);
  return (
    <li className="row-span-2 grid grid-cols-1 grid-rows-subgrid">
      <div className="mx-auto w-40 max-w-full pb-2 text-center text-xs">
        <p className="font-semibold">{stage.name}</p>
        {stage.note && <p className="text-muted">{stage.note}</p>}
      </div>
      <div className="flex items-center">
        <Wire className="flex-1" />
        {blocks.length === 0 ? (
          <p className="px-3 text-xs text-muted">No units</p>
        ) : (
          <ul className="relative before:pointer-events-none before:absolute before:inset-x-0 before:inset-y-6 before:border-x before:border-muted">
            {blocks.map((block, index) => (
              <Block key={index} {...block} />
            ))}
          </ul>
        )}
        <Wire className="flex-1" />
      </div>
    </li>
  );
}

/** Subsystems in series from left to right, each a stack of units in parallel. It reads as nested lists. */
export function BlockDiagram({ stages }: { stages: readonly Stage[] }): ReactNode {
  return (
    <div
      tabIndex={0}
      role="group"
      aria-label="Subsystems in series"
      className="relative overflow-x-auto pb-1"
    >
      <ol className="grid auto-cols-[minmax(11rem,1fr)] grid-flow-col grid-rows-[auto_1fr] in-data-report:grid-flow-row in-data-report:grid-cols-[repeat(auto-fill,minmax(8.2rem,1fr))] in-data-report:grid-rows-none in-data-report:gap-y-2">
        {stages.map((stage) => (
          <StageColumn key={stage.name} stage={stage} />
        ))}
      </ol>
    </div>
  );
}
