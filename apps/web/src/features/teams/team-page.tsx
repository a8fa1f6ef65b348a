'use client';

import { LogOut, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { enterAt } from '@/features/accounts/auth-api';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { CopyField } from '@/ui/copy-field';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { Tabs, useTab } from '@/ui/tabs';
import { ActivityPanel } from './activity-panel';
import { ApiKeysPanel } from './api-keys-panel';
import { InvitationsPanel } from './invitations-panel';
import { MembersPanel } from './members-panel';

const RENAME = graphql(`
  mutation RenameTeam($input: RenameTeamInput!) {
    renameTeam(input: $input) {
      team {
        id
        name
      }
      errors {
        code
        message
      }
    }
  }
`);

const LEAVE = graphql(`
  mutation LeaveTeam($input: LeaveTeamInput!) {
    leaveTeam(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

const TABS = [
  { id: 'members', label: 'Members' },
  { id: 'keys', label: 'API keys' },
  { id: 'activity', label: 'Activity' },
] as const;

function RenameDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { team } = useSession();
  const command = useCommand(RENAME);
  const rename = async (form: FormData): Promise<void> => {
    if (await command.send({ teamId: team.id, name: textOf(form, 'name') })) onClose();
  };
  return (
    <FormDialog
      title="Rename the team"
      submitLabel="Rename"
      action={command}
      onSubmit={rename}
      onClose={onClose}
    >
      <TextField label="Team name" name="name" defaultValue={team.name} required maxLength={100} />
    </FormDialog>
  );
}

function LeaveDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { team } = useSession();
  const command = useCommand(LEAVE);
  const leave = async (): Promise<void> => {
    if (await command.send({ teamId: team.id })) enterAt('/');
  };
  return (
    <FormDialog
      title={`Leave ${team.name}?`}
      description="Your API keys for it stop working, and you will need a new invitation to come back."
      submitLabel="Leave the team"
      danger
      action={command}
      onSubmit={leave}
      onClose={onClose}
    />
  );
}

export function TeamPage(): ReactNode {
  const { team } = useSession();
  const tab = useTab(TABS);
  const [dialog, setDialog] = useState<'rename' | 'leave'>();
  const close = (): void => setDialog(undefined);
  const actions = (
    <>
      {team.viewerCanManage && (
        <Button icon={Pencil} onClick={() => setDialog('rename')}>
          Rename
        </Button>
      )}
      <Button icon={LogOut} onClick={() => setDialog('leave')}>
        Leave
      </Button>
    </>
  );
  return (
    <Page
      title={team.name}
      description="Who is in this team, what may act for them, and what has been done."
      actions={actions}
    >
      <Tabs label="Team settings" tabs={TABS} />
      {tab === 'members' && <MembersPanel />}
      {tab === 'members' && team.viewerCanManage && <InvitationsPanel />}
      {tab === 'members' && (
        <Panel>
          <CopyField
            label="Team id"
            value={team.id}
            hint="Give it to another team that wants to share a catalog with this one. Scripts need it too."
            className="max-w-lg"
          />
        </Panel>
      )}
      {tab === 'keys' && <ApiKeysPanel />}
      {tab === 'activity' && <ActivityPanel />}
      {dialog === 'rename' && <RenameDialog onClose={close} />}
      {dialog === 'leave' && <LeaveDialog onClose={close} />}
    </Page>
  );
}
