'use client';

import { useQuery } from '@apollo/client/react';
import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { Badge } from '@/ui/badge';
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

const API_KEYS = graphql(`
  query ApiKeys($teamId: ID!, $after: String) {
    team(id: $teamId) {
      id
      apiKeys(first: 50, after: $after) {
        nodes {
          id
          name
          prefix
          readOnly
          lastUsedAt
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

const CREATE = graphql(`
  mutation CreateApiKey($input: CreateApiKeyInput!) {
    createApiKey(input: $input) {
      secret
      errors {
        code
        message
      }
    }
  }
`);

const REVOKE = graphql(`
  mutation RevokeApiKey($input: RevokeApiKeyInput!) {
    revokeApiKey(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

function CreateDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { team } = useSession();
  const command = useCommand(CREATE, { refetch: [API_KEYS] });
  const [secret, setSecret] = useState<string | null>();
  const create = async (form: FormData): Promise<void> => {
    const input = { teamId: team.id, name: textOf(form, 'name'), readOnly: form.get('access') !== 'write' };
    setSecret((await command.send(input))?.secret);
  };

  if (secret) {
    return (
      <Dialog
        title="The key is ready"
        onClose={onClose}
        footer={
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        <Notice tone="warn">Copy it now: it is never shown again.</Notice>
        <CopyField
          label="API key"
          value={secret}
          hint={
            <>
              Send it to /graphql as <code>Authorization: Bearer KEY</code>.
            </>
          }
        />
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="New API key"
      description="It acts for you, in this team only."
      submitLabel="Create the key"
      action={command}
      onSubmit={create}
      onClose={onClose}
    >
      <TextField label="Name" name="name" required maxLength={100} placeholder="Nightly price update" />
      <SelectField label="Access" name="access">
        <option value="read">Read-only</option>
        {team.viewerCanEdit && <option value="write">Read and write</option>}
      </SelectField>
    </FormDialog>
  );
}

function RevokeDialog({
  apiKey,
  onClose,
}: {
  apiKey: { id: string; name: string };
  onClose: () => void;
}): ReactNode {
  const command = useCommand(REVOKE, { refetch: [API_KEYS] });
  const revoke = async (): Promise<void> => {
    if (await command.send({ apiKeyId: apiKey.id })) onClose();
  };
  return (
    <FormDialog
      title={`Revoke ${apiKey.name}?`}
      description="Scripts that use this key stop working at once."
      submitLabel="Revoke the key"
      danger
      action={command}
      onSubmit={revoke}
      onClose={onClose}
    />
  );
}

export function ApiKeysPanel(): ReactNode {
  const { team } = useSession();
  const query = useQuery(API_KEYS, { variables: { teamId: team.id } });
  useLive(['TEAM'], query.refetch);
  const [creating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<{ id: string; name: string }>();
  const keys = query.data?.team?.apiKeys;

  return (
    <Panel
      title="API keys"
      description={team.viewerCanManage ? 'The keys of all members.' : 'Your keys for this team.'}
      flush
      actions={
        <Button small variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New key
        </Button>
      }
    >
      {!keys && <QueryState query={query} rows={2} />}
      {keys?.nodes.length === 0 && (
        <EmptyState icon={KeyRound} title="No API keys">
          With a key, a script can read catalogs, start runs and fetch their results.
        </EmptyState>
      )}
      {keys && keys.nodes.length > 0 && (
        <Table label="API keys">
          <thead>
            <tr>
              <Th>Name</Th>
              <Th>Access</Th>
              <Th secondary>Acts for</Th>
              <Th secondary>Last used</Th>
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            </tr>
          </thead>
          <tbody>
            {keys.nodes.map((key) => (
              <tr key={key.id}>
                <Td className="wrap-anywhere">
                  <p className="font-medium">{key.name}</p>
                  <code className="text-xs text-muted">{key.prefix}…</code>
                </Td>
                <Td>
                  <Badge tone={key.readOnly ? 'neutral' : 'warn'}>
                    {key.readOnly ? 'Read-only' : 'Read and write'}
                  </Badge>
                </Td>
                <Td secondary>{key.createdBy.name}</Td>
                <Td secondary className="text-muted">
                  {key.lastUsedAt ? <Time value={key.lastUsedAt} /> : 'Never'}
                </Td>
                <Td numeric>
                  <Button small onClick={() => setRevoking(key)}>
                    Revoke
                  </Button>
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {keys && <LoadMore pageInfo={keys.pageInfo} fetchMore={query.fetchMore} />}
      {creating && <CreateDialog onClose={() => setCreating(false)} />}
      {revoking && <RevokeDialog apiKey={revoking} onClose={() => setRevoking(undefined)} />}
    </Panel>
  );
}
