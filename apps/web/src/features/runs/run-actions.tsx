'use client';

import { Award, CircleStop, Columns3, Pencil, RotateCw, Tag } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { ChooseDialog } from '@/features/choices/choose-dialog';
import { PickRunsDialog } from '@/features/comparisons/pick-runs-dialog';
import { ExportMenu } from '@/features/reports/export-menu';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { MenuItem, MoreMenu } from '@/ui/menu';
import { RUN, type Run } from './operations';
import { isActive, isFeasible } from './run-status';
import { useOpenRun } from './use-open-run';

const CANCEL_RUN = graphql(`
  mutation CancelRun($input: CancelRunInput!) {
    cancelRun(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

const RUN_AGAIN = graphql(`
  mutation RunAgain($input: RunAgainInput!) {
    runAgain(input: $input) {
      run {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const LABEL_RUN = graphql(`
  mutation LabelRun($input: LabelRunInput!) {
    labelRun(input: $input) {
      run {
        id
        label
      }
      errors {
        code
        message
      }
    }
  }
`);

function LabelDialog({ run, onClose }: { run: Run; onClose: () => void }): ReactNode {
  const command = useCommand(LABEL_RUN);
  return (
    <FormDialog
      title={`Name run ${run.number}`}
      submitLabel="Save"
      action={command}
      onSubmit={async (form) =>
        (await command.send({ runId: run.id, label: textOf(form, 'label') })) && onClose()
      }
      onClose={onClose}
    >
      <TextField label="Name" name="label" hint="Shown in tables and comparisons." defaultValue={run.label} />
    </FormDialog>
  );
}

export function RunActions({ run }: { run: Run }): ReactNode {
  const router = useRouter();
  const openRun = useOpenRun();
  const [dialog, setDialog] = useState<'label' | 'choose' | 'compare'>();
  const close = (): void => setDialog(undefined);
  const cancel = useCommand(CANCEL_RUN, { toastErrors: true, refetch: [RUN] });
  const again = useCommand(RUN_AGAIN, { toastErrors: true });
  const runId = run.id;
  return (
    <>
      <MoreMenu>
        <MenuItem icon={Pencil} onSelect={() => router.push(routes.scenario(run.team.id, run.scenario.id))}>
          Open the scenario
        </MenuItem>
        {run.viewerCanEdit && (
          <MenuItem icon={Tag} onSelect={() => setDialog('label')}>
            Name this run
          </MenuItem>
        )}
      </MoreMenu>
      {isActive(run) && run.viewerCanCancel && (
        <Button
          icon={CircleStop}
          busy={cancel.busy || Boolean(run.cancelRequestedAt)}
          onClick={() => cancel.send({ runId })}
        >
          Cancel the run
        </Button>
      )}
      {!isActive(run) && run.viewerCanEdit && run.kind !== 'MANUAL' && (
        <Button icon={RotateCw} busy={again.busy} onClick={() => again.send({ runId }).then(openRun)}>
          Run again
        </Button>
      )}
      {run.resultDocument != null && <ExportMenu files={run} report />}
      {run.result && (
        <Button icon={Columns3} onClick={() => setDialog('compare')}>
          Compare
        </Button>
      )}
      {run.viewerCanEdit && isFeasible(run) && !run.choice && (
        <Button variant="primary" icon={Award} onClick={() => setDialog('choose')}>
          Choose
        </Button>
      )}
      {dialog === 'label' && <LabelDialog run={run} onClose={close} />}
      {dialog === 'choose' && <ChooseDialog run={run} onClose={close} />}
      {dialog === 'compare' && (
        <PickRunsDialog
          picked={[runId]}
          scenarioId={run.scenario.id}
          onPick={(ids) => router.push(routes.compare(run.team.id, ids))}
          onClose={close}
        />
      )}
    </>
  );
}
