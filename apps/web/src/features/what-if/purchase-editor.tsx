'use client';

import {
  chancesOf,
  formatAmount,
  resourcesOf,
  usesOf,
  type CatalogProblem,
  type CatalogSubsystem,
  type DesignInput,
  type Version,
} from '@redoubt/solver';
import clsx from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { unitOf } from '@/features/problems/vocabulary';
import { useLongList } from '@/features/reports/long-list';
import { versionLabel } from '@/features/runs/design-lines';
import { ByPeriod } from '@/features/runs/plan/by-period';
import { formatUnitChances } from '@/features/runs/stages';
import { valueAt, type Path } from '@/lib/json';
import type { TypedNumber } from '@/lib/typed-number';
import { Panel } from '@/ui/panel';
import { withCount, type DraftProps } from './draft';
import { Stepper } from './stepper';

interface EditorProps extends DraftProps {
  problem: CatalogProblem;
  original?: DesignInput;
}

function describeVersion(problem: CatalogProblem, resources: string[], version: Version): string {
  const chances = version.states ? null : chancesOf(version, problem.missionTime ?? 0);
  const uses = usesOf(version, resources);
  return [
    version.capacity !== undefined &&
      `${formatAmount(version.capacity)} ${unitOf(problem, 'capacity') ?? 'cap.'}`,
    formatUnitChances({ chances, version }),
    ...resources.slice(0, 2).map((name, place) => `${name} ${formatAmount(uses[place])}`),
    version.installed && `${version.installed} installed`,
  ]
    .filter(Boolean)
    .join(' · ');
}

interface SubsystemProps extends EditorProps {
  subsystem: CatalogSubsystem;
  resources: string[];
  path: Path;
}

function SubsystemCounts({ problem, subsystem, resources, path, ...state }: SubsystemProps): ReactNode {
  const { draft, original, onChange } = state;
  const countIn = (solution: DesignInput | undefined, { name }: Version): TypedNumber =>
    valueAt(solution, [...path, name]) as TypedNumber;
  const [first, more] = useLongList(subsystem.versions, 9);
  const shown = subsystem.versions.filter(
    (version, place) => place < first.length || countIn(draft, version) || countIn(original, version),
  );
  return (
    <Panel title={subsystem.name} flush>
      <ul className="divide-y">
        {shown.map((version) => {
          const [count, before] = [countIn(draft, version), countIn(original, version)];
          return (
            <li
              key={version.name}
              className={clsx('flex items-center gap-1 py-1.5 pr-2 pl-4', count && 'bg-accent-soft')}
            >
              <div className="min-w-0 flex-1">
                <p className="truncate font-medium">
                  {versionLabel(version.name)}
                  {original && count !== before && (
                    <span className="text-xs text-warn"> was {before ?? 0}</span>
                  )}
                </p>
                <p className="text-xs text-muted tabular-nums">
                  {describeVersion(problem, resources, version)}
                </p>
              </div>
              <Stepper
                label={`${subsystem.name}, ${versionLabel(version.name)}`}
                value={count}
                onChange={(next) => onChange(withCount(draft, path, version.name, next))}
              />
            </li>
          );
        })}
      </ul>
      {more}
    </Panel>
  );
}

/** How many of each version to buy, and for a plan in which period. */
export function PurchaseEditor(props: EditorProps): ReactNode {
  const { problem } = props;
  const resources = useMemo(() => resourcesOf(problem), [problem]);
  const [subsystems, more] = useLongList<CatalogSubsystem>(problem.subsystems, 30);
  const isPlan = problem.kind === 'expansion';
  return (
    <ByPeriod
      title="Purchases"
      years={isPlan ? problem.periods.map(({ year }) => year) : [null]}
      initial="first"
    >
      {(period) => (
        <div>
          <div className="columns-[20rem] gap-4 *:mb-4 *:break-inside-avoid">
            {subsystems.map((subsystem, index) => (
              <SubsystemCounts
                key={subsystem.name}
                {...{ ...props, subsystem, resources }}
                path={isPlan ? ['plan', period, index] : ['design', index]}
              />
            ))}
          </div>
          {more}
        </div>
      )}
    </ByPeriod>
  );
}
