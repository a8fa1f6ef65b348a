'use client';

import { useApolloClient } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { SESSION } from '@/features/shell/session';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';

const CREATE_TEAM = graphql(`
  mutation CreateTeam($input: CreateTeamInput!) {
    createTeam(input: $input) {
      team {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

export function CreateTeamDialog({ onClose }: { onClose: () => void }): ReactNode {
  const client = useApolloClient();
  const router = useRouter();
  const command = useCommand(CREATE_TEAM);
  const create = async (form: FormData): Promise<void> => {
    const team = (await command.send({ name: textOf(form, 'name') }))?.team;
    if (!team) return;
    await command.run(() => client.refetchQueries({ include: [SESSION] }));
    router.push(routes.scenarios(team.id));
    onClose();
  };
  return (
    <FormDialog
      title="New team"
      description="A team has its own catalogs, scenarios and runs. You will be its owner."
      submitLabel="Create team"
      action={command}
      onSubmit={create}
      onClose={onClose}
    >
      <TextField label="Team name" name="name" required maxLength={100} />
    </FormDialog>
  );
}
