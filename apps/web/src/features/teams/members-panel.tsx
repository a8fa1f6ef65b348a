'use client';

import { useQuery } from '@apollo/client/react';
import { UserMinus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { Role } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { SelectField } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { QueryState } from '@/ui/states';
import { Table, Td, Th } from '@/ui/table';
import { Time } from '@/ui/time';
import { useToast } from '@/ui/toast';
import { RoleOptions, ROLES } from './roles';

const MEMBERS = graphql(`
  query Members($teamId: ID!) {
    team(id: $teamId) {
      id
      members {
        id
        email
        role
        joinedAt
        user {
          id
          name
        }
      }
    }
  }
`);

const CHANGE_ROLE = graphql(`
  mutation ChangeMemberRole($input: ChangeMemberRoleInput!) {
    changeMemberRole(input: $input) {
      member {
        id
        role
      }
      errors {
        code
        message
      }
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveMember($input: RemoveMemberInput!) {
    removeMember(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

interface Person {
  id: string;
  name: string;
}

function RemoveDialog({ person, onClose }: { person: Person; onClose: () => void }): ReactNode {
  const { team } = useSession();
  const command = useCommand(REMOVE, { refetch: [MEMBERS] });
  const remove = async (): Promise<void> => {
    if (await command.send({ teamId: team.id, userId: person.id })) onClose();
  };
  return (
    <FormDialog
      title={`Remove ${person.name}?`}
      description="They lose access at once, and their API keys stop working. What they made stays."
      submitLabel="Remove"
      danger
      action={command}
      onSubmit={remove}
      onClose={onClose}
    />
  );
}

export function MembersPanel(): ReactNode {
  const { team, viewer } = useSession();
  const toast = useToast();
  const query = useQuery(MEMBERS, { variables: { teamId: team.id } });
  useLive(['TEAM'], query.refetch);
  const changeRole = useCommand(CHANGE_ROLE, { toastErrors: true });
  const [removing, setRemoving] = useState<Person>();
  const members = query.data?.team?.members;

  const change = async (person: Person, role: Role): Promise<void> => {
    if (await changeRole.send({ teamId: team.id, userId: person.id, role })) {
      toast(`${person.name} now has the role of ${ROLES[role].label.toLowerCase()}.`);
    }
  };

  return (
    <Panel title="Members" flush>
      {!members && <QueryState query={query} />}
      {members && (
        <Table label="Members">
          <thead>
            <tr>
              <Th>Person</Th>
              <Th secondary>Joined</Th>
              <Th>Role</Th>
            </tr>
          </thead>
          <tbody>
            {members.map(({ id, user, email, role, joinedAt }) => (
              <tr key={id}>
                <Td className="w-full max-w-0">
                  <div className="flex items-center gap-2.5">
                    <Avatar name={user.name} />
                    <div className="min-w-0">
                      <p className="truncate font-medium">
                        {user.name} {user.id === viewer.id && <Badge>You</Badge>}
                      </p>
                      <p className="truncate text-xs text-muted">{email}</p>
                    </div>
                  </div>
                </Td>
                <Td secondary className="text-muted">
                  <Time value={joinedAt} />
                </Td>
                <Td>
                  {team.viewerCanManage ? (
                    <div className="flex w-34 items-center gap-1">
                      <SelectField
                        label={`Role of ${user.name}`}
                        hideLabel
                        className="w-24"
                        value={role}
                        onChange={(event) => change(user, event.target.value as Role)}
                      >
                        <RoleOptions />
                      </SelectField>
                      {user.id !== viewer.id && (
                        <IconButton
                          icon={UserMinus}
                          label={`Remove ${user.name}`}
                          onClick={() => setRemoving(user)}
                        />
                      )}
                    </div>
                  ) : (
                    ROLES[role].label
                  )}
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {removing && <RemoveDialog person={removing} onClose={() => setRemoving(undefined)} />}
    </Panel>
  );
}
