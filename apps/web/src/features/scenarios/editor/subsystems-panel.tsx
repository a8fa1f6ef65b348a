'use client';

import type { CatalogProblem } from '@redoubt/solver';
import { Boxes, Library, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { FormFault } from '@/features/problems/form';
import { Button } from '@/ui/button';
import { Panel } from '@/ui/panel';
import { EmptyState } from '@/ui/states';
import { blankSubsystem, drawingOn, unusedName, withLabelsOf, type ModelSubsystem } from '../model';
import { CatalogPicker, type Picked } from './catalog-picker';
import { SubsystemItem } from './subsystem-item';
import { useModel } from './use-model';
import { useRevealedIndex } from './use-revealed-index';

/** The subsystems in series. One is open at a time, so that a plant with hundreds stays quick. */
export function SubsystemsPanel(): ReactNode {
  const { model, set, faults, readOnly } = useModel();
  const { subsystems } = model as CatalogProblem;
  const [open, setOpen] = useState<number>();
  const [picking, setPicking] = useState(false);
  useRevealedIndex('subsystems', setOpen);

  const faultCounts = new Map<unknown, number>();
  for (const { path } of faults) {
    if (path[0] === 'subsystems') faultCounts.set(path[1], (faultCounts.get(path[1]) ?? 0) + 1);
  }
  const add = (): void => {
    set(
      ['subsystems'],
      [...subsystems, blankSubsystem(model.kind, unusedName('Subsystem', subsystems, subsystems.length + 1))],
    );
    setOpen(subsystems.length);
  };
  const addPicked = ({ content, categories }: Picked): void => {
    const all: ModelSubsystem[] = [...subsystems];
    for (const { category, pin } of categories) {
      const name = all.some((each) => each.name === category.name)
        ? unusedName(category.name, all, 2)
        : category.name;
      all.push(drawingOn(blankSubsystem(model.kind, name), category, pin));
    }
    set([], { ...withLabelsOf(model, content), subsystems: all });
  };
  const actions = !readOnly && (
    <>
      <Button small icon={Library} onClick={() => setPicking(true)}>
        From a catalog
      </Button>
      <Button small icon={Plus} onClick={add}>
        Add subsystem
      </Button>
    </>
  );

  return (
    <Panel
      title="Subsystems"
      description="In series: the plant needs every one of them."
      actions={actions}
      flush
    >
      {subsystems.length === 0 && (
        <EmptyState icon={Boxes} title="No subsystems yet" action={<FormFault path={['subsystems']} />}>
          Take them from a catalog’s categories, or add one and list its components here.
        </EmptyState>
      )}
      <ol className="divide-y">
        {subsystems.map((subsystem, index) => (
          <SubsystemItem
            key={index}
            subsystem={subsystem}
            index={index}
            open={index === open}
            faultCount={faultCounts.get(index) ?? 0}
            onOpen={setOpen}
          />
        ))}
      </ol>
      {picking && <CatalogPicker many onPick={addPicked} onClose={() => setPicking(false)} />}
    </Panel>
  );
}
