'use client';

import type { CatalogProblem } from '@redoubt/solver';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, ChevronRight, Copy, Library, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { DISCOUNTS_HINT, DiscountsField } from '@/features/components/discounts-field';
import { FormContext } from '@/features/problems/form';
import { countOf } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { unusedName, type ModelSubsystem } from '../model';
import { CandidateSource } from './candidate-source';
import { CandidatesGrid } from './candidates-grid';
import { SubsystemRules } from './subsystem-rules';
import { useModel } from './use-model';

function summaryOf(subsystem: ModelSubsystem): string {
  const installed = subsystem.versions.reduce((sum, version) => sum + (Number(version.installed) || 0), 0);
  return [
    countOf(subsystem.versions.length, 'component'),
    'maxUnitsPerPeriod' in subsystem
      ? `up to ${subsystem.maxUnitsPerPeriod} a period`
      : `${subsystem.minUnits ?? 1} to ${subsystem.maxUnits ?? '?'} units`,
    installed > 0 && `${installed} installed`,
    (subsystem.required ?? 1) > 1 && `${subsystem.required} must work`,
    subsystem.standby && 'cold standby',
    subsystem.commonCause && `β ${subsystem.commonCause}`,
    subsystem.discounts?.length && 'discounts',
  ]
    .filter(Boolean)
    .join(' · ');
}

interface SubsystemItemProps {
  subsystem: ModelSubsystem;
  index: number;
  open: boolean;
  faultCount: number;
  onOpen: (index: number | undefined) => void;
}

function SubsystemActions({ index, onOpen }: Pick<SubsystemItemProps, 'index' | 'onOpen'>): ReactNode {
  const { model, set, remove } = useModel();
  const subsystems: ModelSubsystem[] = (model as CatalogProblem).subsystems;
  const subsystem = subsystems[index];
  const replace = (next: ModelSubsystem[], open: number): void => {
    set(['subsystems'], next);
    onOpen(open);
  };
  const move = (to: number): void => replace(subsystems.toSpliced(index, 1).toSpliced(to, 0, subsystem), to);
  const copy = (): void =>
    replace(
      subsystems.toSpliced(index + 1, 0, { ...subsystem, name: unusedName(subsystem.name, subsystems, 2) }),
      index + 1,
    );
  return (
    <div className="flex flex-wrap gap-1 border-t pt-3">
      <Button small variant="ghost" icon={ArrowUp} disabled={index === 0} onClick={() => move(index - 1)}>
        Move up
      </Button>
      <Button
        small
        variant="ghost"
        icon={ArrowDown}
        disabled={index === subsystems.length - 1}
        onClick={() => move(index + 1)}
      >
        Move down
      </Button>
      <Button small variant="ghost" icon={Copy} onClick={copy}>
        Duplicate
      </Button>
      <Button
        small
        variant="danger"
        icon={Trash2}
        className="ml-auto"
        onClick={() => {
          remove(['subsystems', index], subsystem.name);
          onOpen(undefined);
        }}
      >
        Remove subsystem
      </Button>
    </div>
  );
}

function SubsystemBody({ index, onOpen }: Pick<SubsystemItemProps, 'index' | 'onOpen'>): ReactNode {
  const form = useModel();
  const subsystem = form.model.subsystems[index] as ModelSubsystem;
  const locked = form.readOnly || subsystem.catalog !== undefined;
  return (
    <div className="flex flex-col gap-4 border-t bg-canvas/60 p-4">
      <SubsystemRules index={index} />
      <CandidateSource index={index} />
      <CandidatesGrid index={index} />
      {(!locked || subsystem.discounts) && (
        <div role="group" aria-label="Quantity discounts" className="max-w-xl">
          <p className="text-xs font-medium">Quantity discounts</p>
          <p className="mb-2 text-xs text-muted">{DISCOUNTS_HINT}</p>
          <FormContext value={{ ...form, readOnly: locked }}>
            <DiscountsField path={['subsystems', index, 'discounts']} />
          </FormContext>
        </div>
      )}
      {!form.readOnly && <SubsystemActions index={index} onOpen={onOpen} />}
    </div>
  );
}

/** Memoised, and only its open body reads the form, so a key redraws one subsystem and not all. */
export const SubsystemItem = memo(function SubsystemItem({
  subsystem,
  index,
  open,
  faultCount,
  onOpen,
}: SubsystemItemProps): ReactNode {
  return (
    <li>
      <h3>
        <button
          type="button"
          aria-expanded={open}
          className="flex w-full items-start gap-2 px-3 py-2.5 text-left -outline-offset-2 hover:bg-canvas"
          onClick={() => onOpen(open ? undefined : index)}
        >
          <ChevronRight className={clsx('mt-0.5 text-muted', open && 'rotate-90')} />
          <span className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3">
            <span className="min-w-0 font-medium sm:min-w-44">{subsystem.name || 'Unnamed'}</span>{' '}
            <span className="text-xs text-muted">{summaryOf(subsystem)}</span>
            {subsystem.catalog && (
              <span className="flex min-w-0 sm:ml-auto">
                <Badge icon={Library}>
                  {subsystem.catalog.title} · revision {subsystem.catalog.revision}
                </Badge>
              </span>
            )}
          </span>
          {faultCount > 0 && <Badge tone="bad">{countOf(faultCount, 'fault')}</Badge>}
        </button>
      </h3>
      {open && <SubsystemBody index={index} onOpen={onOpen} />}
    </li>
  );
});
