'use client';

import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { runTitle } from '@/features/runs/wording';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextAreaField } from '@/ui/field';
import { Notice } from '@/ui/notice';
import { SCENARIO_CHOICES } from './choice-notice';

const CHOOSE_RUN = graphql(`
  mutation ChooseRun($input: ChooseRunInput!) {
    chooseRun(input: $input) {
      choice {
        id
        run {
          id
          choice {
            ...ChoiceFields
          }
        }
      }
      errors {
        code
        message
      }
    }
  }
`);

interface ChooseDialogProps {
  run: { id: string; number: number; label: string; scenario: { id: string; name: string } };
  onClose: () => void;
}

export function ChooseDialog({ run, onClose }: ChooseDialogProps): ReactNode {
  const choose = useCommand(CHOOSE_RUN);
  const { data } = useQuery(SCENARIO_CHOICES, { variables: { id: run.scenario.id } });
  const standing = data?.scenario?.choices.find(({ endedAt }) => !endedAt);
  return (
    <FormDialog
      title={`Choose run ${run.number}`}
      description={`Marks it as the design to build for ${run.scenario.name}, with your name and the time.`}
      submitLabel="Choose this design"
      action={choose}
      onSubmit={async (form) =>
        (await choose.send({ runId: run.id, reason: textOf(form, 'reason') })) && onClose()
      }
      onClose={onClose}
    >
      <TextAreaField
        label="Reason"
        name="reason"
        required
        placeholder="Why this one, for whoever asks in five years."
      />
      {standing && standing.run.id !== run.id && (
        <Notice tone="warn">
          It replaces {runTitle(standing.run)}, which {standing.chosenBy.name} chose.
        </Notice>
      )}
    </FormDialog>
  );
}
