'use client';

import { useQuery } from '@apollo/client/react';
import { MailPlus, UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { Role } from '@/generated/graphql';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { Button } from '@/ui/button';
import { CopyField } from '@/ui/copy-field';
import { Dialog, FormDialog } from '@/ui/dialog';
import { SelectField, TextField } from '@/ui/field';
import { LoadMore } from '@/ui/load-more';
import { Notice } from '@/ui/notice';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Table, Td, Th } from '@/ui/table';
import { Time } from '@/ui/time';
import { RoleOptions, ROLES } from './roles';

const INVITATIONS = graphql(`
  query Invitations($teamId: ID!, $after: String) {
    team(id: $teamId) {
      id
      invitations(first: 50, after: $after) {
        nodes {
          id
          role
          email
          expiresAt
          createdBy {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const INVITE = graphql(`
  mutation CreateInvitation($input: CreateInvitationInput!) {
    createInvitation(input: $input) {
      url
      mailed
      errors {
        code
        message
      }
    }
  }
`);

const WITHDRAW = graphql(`
  mutation WithdrawInvitation($input: WithdrawInvitationInput!) {
    withdrawInvitation(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { team, instance } = useSession();
  const command = useCommand(INVITE, { refetch: [INVITATIONS] });
  const [role, setRole] = useState<Role>('EDITOR');
  const [made, setMade] = useState<{ url: string; mailed: boolean; email: string }>();

  const invite = async (form: FormData): Promise<void> => {
    const email = textOf(form, 'email');
    const payload = await command.send({
      teamId: team.id,
      role,
      email: email || null,
      expiresInDays: Number(form.get('days')),
    });
    if (payload?.url) setMade({ url: payload.url, mailed: Boolean(payload.mailed), email });
  };

  if (made) {
    return (
      <Dialog
        title="The invitation is ready"
        onClose={onClose}
        footer={
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        {made.mailed && <Notice tone="good">It was sent to {made.email}.</Notice>}
        {!made.mailed && made.email && instance.mailEnabled && (
          <Notice tone="warn">The e-mail could not be sent. Pass the link on yourself.</Notice>
        )}
        <CopyField
          label="Invitation link"
          value={made.url}
          hint="It lets one person in, and is shown only now."
        />
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="Invite someone"
      submitLabel="Create the link"
      action={command}
      onSubmit={invite}
      onClose={onClose}
    >
      <SelectField
        label="Role"
        hint={ROLES[role].may}
        value={role}
        onChange={(event) => setRole(event.target.value as Role)}
      >
        <RoleOptions />
      </SelectField>
      <TextField
        label="E-mail address (optional)"
        name="email"
        type="email"
        hint={
          instance.mailEnabled
            ? 'The link is sent there too.'
            : 'As a reminder only: this server sends no e-mail.'
        }
      />
      <SelectField label="Expires after" name="days" defaultValue={7}>
        {[1, 7, 30].map((days) => (
          <option key={days} value={days}>
            {countOf(days, 'day')}
          </option>
        ))}
      </SelectField>
    </FormDialog>
  );
}

export function InvitationsPanel(): ReactNode {
  const { team } = useSession();
  const query = useQuery(INVITATIONS, { variables: { teamId: team.id } });
  useLive(['TEAM'], query.refetch);
  const withdraw = useCommand(WITHDRAW, { toastErrors: true, refetch: [INVITATIONS] });
  const [inviting, setInviting] = useState(false);
  const invitations = query.data?.team?.invitations;

  return (
    <Panel
      title="Open invitations"
      flush
      actions={
        <Button small variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
          Invite
        </Button>
      }
    >
      {!invitations && <QueryState query={query} rows={2} />}
      {invitations?.nodes.length === 0 && (
        <EmptyState icon={MailPlus} title="No open invitations">
          Invite a colleague with a link that works once.
        </EmptyState>
      )}
      {invitations && invitations.nodes.length > 0 && (
        <Table label="Open invitations">
          <thead>
            <tr>
              <Th>For</Th>
              <Th>Role</Th>
              <Th secondary>Invited by</Th>
              <Th secondary>Expires</Th>
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            </tr>
          </thead>
          <tbody>
            {invitations.nodes.map(({ id, email, role, createdBy, expiresAt }) => (
              <tr key={id}>
                <Td className="wrap-anywhere">{email ?? 'Whoever has the link'}</Td>
                <Td>{ROLES[role].label}</Td>
                <Td secondary>{createdBy.name}</Td>
                <Td secondary className="text-muted">
                  <Time value={expiresAt} />
                </Td>
                <Td numeric>
                  <Button small onClick={() => withdraw.send({ invitationId: id })}>
                    Withdraw
                  </Button>
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {invitations && <LoadMore pageInfo={invitations.pageInfo} fetchMore={query.fetchMore} />}
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
    </Panel>
  );
}
