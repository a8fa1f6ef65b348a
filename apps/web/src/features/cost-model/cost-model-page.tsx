'use client';

import { skipToken, useQuery } from '@apollo/client/react';
import { CONFIGURATION_FIELDS } from '@redoubt/tables/cells';
import type { ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { TablePreview } from '@/features/tables/table-preview';
import { useTableUpload } from '@/features/tables/use-table-upload';
import { UNCACHED } from '@/lib/apollo';
import { routes } from '@/lib/routes';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { LoadingState } from '@/ui/states';
import { FitView } from './fit-view';
import { FIT_COST_MODEL } from './operations';

const BY_SUBSYSTEM = { fields: ['units', 'failureRate', 'repairRate', 'mtbf', 'mttr'], label: 'Subsystem' };

const LAYOUT = `configuration,subsystem,units,failure rate,repair rate,total cost
Plant A,Pumps,2,0.001,0.25,120.5
Plant A,Fans,1,0.002,0.50,
Plant B,Pumps,3,0.004,0.10,98.0
…`;

export function CostModelPage(): ReactNode {
  const { team } = useSession();
  const upload = useTableUpload();
  const query = useQuery(
    FIT_COST_MODEL,
    upload.input ? { variables: { teamId: team.id, ...upload.input }, ...UNCACHED } : skipToken,
  );
  const reading = (query.data ?? query.previousData)?.team?.fitCostModel;
  const fit = upload.input && query.data?.team?.fitCostModel.fit;
  return (
    <Page
      title="Fit a cost model"
      breadcrumbs={[{ label: 'Batches', href: routes.batches(team.id) }]}
      description={
        <>
          A rate allocation prices each subsystem as units × (a·λ<sup>p</sup> + b·μ<sup>q</sup>). Find a, p, b
          and q from what past configurations cost.
        </>
      }
    >
      <Panel title="Past configurations">
        <div className="flex flex-col gap-3">
          <TablePreview
            upload={upload}
            query={query}
            reading={reading}
            fields={CONFIGURATION_FIELDS}
            named={
              reading?.preview.columns.some(({ field }) => field === 'subsystem') ? undefined : BY_SUBSYSTEM
            }
            hint="The file is not stored."
          />
          {!upload.input && (
            <div className="text-muted">
              <p>
                Give a row for each subsystem of each configuration, as below, or a row for each
                configuration. MTBF and MTTR may stand in for the rates.
              </p>
              <pre className="mt-2 rounded-md bg-sunken p-3 text-xs whitespace-pre-wrap">{LAYOUT}</pre>
            </div>
          )}
        </div>
      </Panel>
      {fit ? <FitView fit={fit} /> : reading && query.loading && <LoadingState />}
    </Page>
  );
}
