'use client';

import { skipToken, useQuery } from '@apollo/client/react';
import type { DemandLevel } from '@redoubt/solver';
import { DEMAND_FIELDS } from '@redoubt/tables/cells';
import type { ReactNode } from 'react';
import { describeValue } from '@/features/revisions/changes';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { UNCACHED } from '@/lib/apollo';
import { FormDialog } from '@/ui/dialog';
import { Notice } from '@/ui/notice';
import { TablePreview } from './table-preview';
import { useTableUpload } from './use-table-upload';

const READ_DEMAND = graphql(`
  query ReadDemand($teamId: ID!, $file: TableFile!, $options: TableOptions) {
    team(id: $teamId) {
      id
      readDemand(file: $file, options: $options) {
        ...TableReadingFields
        demand {
          level
          duration
        }
      }
    }
  }
`);

interface DemandImportDialogProps {
  onImport: (demand: DemandLevel[]) => void;
  onClose: () => void;
}

export function DemandImportDialog({ onImport, onClose }: DemandImportDialogProps): ReactNode {
  const { team } = useSession();
  const upload = useTableUpload();
  const query = useQuery(
    READ_DEMAND,
    upload.input ? { variables: { teamId: team.id, ...upload.input }, ...UNCACHED } : skipToken,
  );
  const demand =
    upload.input && query.data?.team?.readDemand.demand?.map(({ level, duration }) => ({ level, duration }));
  const submit = (): void => {
    if (demand) onImport(demand);
    onClose();
  };
  return (
    <FormDialog
      wide
      title="Import a demand curve"
      submitLabel="Use this curve"
      disabled={!demand || query.loading}
      onSubmit={submit}
      onClose={onClose}
    >
      <TablePreview
        upload={upload}
        query={query}
        reading={(query.data ?? query.previousData)?.team?.readDemand}
        fields={DEMAND_FIELDS}
        hint="Levels with durations, or one column of hourly loads."
      />
      {demand && (
        <Notice tone="good" title="It replaces the present curve">
          {describeValue(demand, 'demand')}
        </Notice>
      )}
    </FormDialog>
  );
}
