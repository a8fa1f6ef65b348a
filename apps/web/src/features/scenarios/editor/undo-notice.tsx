'use client';

import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/notice';
import { useModel } from './use-model';

/** Offers to bring back what was just removed from this list. It takes the focus that the removed button had. */
export function UndoNotice({ list }: { list: 'subsystems' | 'periods' | 'demand' }): ReactNode {
  const { removed } = useModel();
  if (removed?.path[0] !== list) return null;
  return (
    <Notice
      actions={
        <Button small autoFocus icon={Undo2} onClick={removed.undo}>
          Bring it back
        </Button>
      }
    >
      Removed {removed.name}.
    </Notice>
  );
}
