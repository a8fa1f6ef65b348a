'use client';

import { useState, type ReactNode } from 'react';
import { RunTable } from '@/features/runs/table/run-table';
import type { AddressChanges } from '@/lib/use-address';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { LEAST_COMPARED, MOST_COMPARED } from './selection';

interface PickRunsDialogProps {
  picked: string[];
  /** The scenario whose runs are listed first. */
  scenarioId?: string;
  onPick: (runIds: string[]) => void;
  onClose: () => void;
}

export function PickRunsDialog({ picked, scenarioId, onPick, onClose }: PickRunsDialogProps): ReactNode {
  const [ids, setIds] = useState(picked);
  const [filters, setFilters] = useState<AddressChanges>({ scenario: scenarioId });
  const view = new URLSearchParams(
    Object.entries(filters).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  const ready = ids.length >= LEAST_COMPARED;
  const footer = (
    <>
      {ids.length > 0 && (
        <Button variant="ghost" className="mr-auto" onClick={() => setIds([])}>
          Clear
        </Button>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!ready} onClick={() => onPick(ids)}>
        {ready ? `Compare ${ids.length} runs` : 'Compare'}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title="Pick runs to compare"
      description={`${LEAST_COMPARED} to ${MOST_COMPARED}, from any of the team's scenarios.`}
      footer={footer}
      onClose={onClose}
    >
      <RunTable
        view={[view, (changes) => setFilters({ ...filters, ...changes })]}
        selection={{ ids, onChange: setIds }}
      />
    </Dialog>
  );
}
