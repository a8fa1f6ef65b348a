'use client';

import { Library, Unlink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { withValueAt } from '@/lib/json';
import { routes } from '@/lib/routes';
import { Button } from '@/ui/button';
import { Link } from '@/ui/link';
import { drawingOn, withLabelsOf, type ModelSubsystem } from '../model';
import { CatalogPicker, type Picked } from './catalog-picker';
import { useModel } from './use-model';

/** Says where a subsystem's components come from, and changes that. */
export function CandidateSource({ index }: { index: number }): ReactNode {
  const { team } = useSession();
  const { model, set, readOnly } = useModel();
  const [picking, setPicking] = useState(false);
  const subsystem = model.subsystems[index] as ModelSubsystem;
  const pin = subsystem.catalog;
  const pick = ({ content, categories: [{ category, pin: picked }] }: Picked): void =>
    set(
      [],
      withValueAt(
        withLabelsOf(model, content),
        ['subsystems', index],
        drawingOn(subsystem, category, picked),
      ),
    );

  return (
    <div className="-mb-2 flex flex-wrap items-center gap-x-2 gap-y-1">
      <p className="min-w-0 flex-1 basis-60 text-xs">
        <span className="font-medium">Components</span>{' '}
        <span className="text-muted">
          {pin ? (
            <>
              from “{pin.category}” in{' '}
              <Link className="link" href={routes.catalog(team.id, pin.id)}>
                {pin.title}
              </Link>
              , revision {pin.revision}
            </>
          ) : (
            'listed in this scenario'
          )}
        </span>
      </p>
      {!readOnly && (
        <Button small variant="ghost" icon={Library} onClick={() => setPicking(true)}>
          {pin ? 'Change category' : 'Use a category'}
        </Button>
      )}
      {!readOnly && pin && (
        <Button
          small
          variant="ghost"
          icon={Unlink}
          onClick={() => set(['subsystems', index, 'catalog'], undefined)}
        >
          Detach to edit
        </Button>
      )}
      {picking && <CatalogPicker many={false} onPick={pick} onClose={() => setPicking(false)} />}
    </div>
  );
}
