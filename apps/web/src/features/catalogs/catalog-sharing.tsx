'use client';

import { useQuery } from '@apollo/client/react';
import { Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { CatalogFieldsFragment } from '@/generated/graphql';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { SelectField, TextField } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';

const SHARES = graphql(`
  query CatalogShares($id: ID!) {
    catalog(id: $id) {
      id
      shares {
        teamId
        teamName
        sharedAt
      }
    }
  }
`);

const SHARE = graphql(`
  mutation ShareCatalog($input: ShareCatalogInput!) {
    shareCatalog(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

const UNSHARE = graphql(`
  mutation UnshareCatalog($input: UnshareCatalogInput!) {
    unshareCatalog(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

interface DialogProps {
  catalogId: string;
  onClose: () => void;
}

function ShareDialog({ catalogId, readers, onClose }: DialogProps & { readers: string[] }): ReactNode {
  const teams = useSession().viewer.teams.filter(({ id }) => !readers.includes(id));
  const [chosen, setChosen] = useState(teams[0]?.id ?? '');
  const command = useCommand(SHARE, { refetch: [SHARES] });
  const share = async (form: FormData): Promise<void> => {
    if (await command.send({ catalogId, withTeamId: chosen || textOf(form, 'id') })) onClose();
  };
  return (
    <FormDialog
      title="Share with a team"
      description="Its members can read this catalog, draw on it and copy it. They cannot change it."
      submitLabel="Share"
      action={command}
      onSubmit={share}
      onClose={onClose}
    >
      {teams.length > 0 && (
        <SelectField label="Team" value={chosen} onChange={(event) => setChosen(event.target.value)}>
          {teams.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
          <option value="">A team that I am not in…</option>
        </SelectField>
      )}
      {!chosen && (
        <TextField
          label="The team’s id"
          name="id"
          required
          hint="Any of its members finds it on their Team page."
        />
      )}
    </FormDialog>
  );
}

function UnshareDialog({
  catalogId,
  teamId,
  teamName,
  onClose,
}: DialogProps & { teamId: string; teamName: string }): ReactNode {
  const command = useCommand(UNSHARE, { refetch: [SHARES] });
  const unshare = async (): Promise<void> => {
    if (await command.send({ catalogId, withTeamId: teamId })) onClose();
  };
  return (
    <FormDialog
      title={`Stop sharing with ${teamName}?`}
      description="Their scenarios keep the components that they drew, and go on working. They get no later revisions."
      submitLabel="Stop sharing"
      danger
      action={command}
      onSubmit={unshare}
      onClose={onClose}
    />
  );
}

export function CatalogSharing({
  catalog,
  own,
}: {
  catalog: CatalogFieldsFragment;
  own: boolean;
}): ReactNode {
  const { team } = useSession();
  const query = useQuery(SHARES, { variables: { id: catalog.id } });
  useLive(['CATALOG'], query.refetch, catalog.id);
  const [sharing, setSharing] = useState(false);
  const [ending, setEnding] = useState<{ teamId: string; teamName: string }>();
  const shares = query.data?.catalog?.shares;
  if (!shares) return <QueryState query={query} />;

  const share = own && catalog.viewerCanShare && (
    <Button small variant="primary" icon={Share2} onClick={() => setSharing(true)}>
      Share
    </Button>
  );
  return (
    <Panel
      title="Teams that can read it"
      description={`It belongs to ${catalog.teamName}, whose owners decide this.`}
      actions={share}
      flush
    >
      {shares.length === 0 && <EmptyState icon={Share2} title="Not shared with any other team" />}
      <ul className="divide-y">
        {shares.map((each) => (
          <li key={each.teamId} className="flex items-center justify-between gap-3 px-4 py-2">
            <div className="min-w-0">
              <p className="font-medium">{each.teamName}</p>
              <p className="text-xs text-muted">
                Read-only, shared <Time value={each.sharedAt} />
              </p>
            </div>
            {team.viewerCanManage && (own || each.teamId === team.id) && (
              <Button small onClick={() => setEnding(each)}>
                Stop sharing
              </Button>
            )}
          </li>
        ))}
      </ul>
      {sharing && (
        <ShareDialog
          catalogId={catalog.id}
          readers={[catalog.teamId, ...shares.map(({ teamId }) => teamId)]}
          onClose={() => setSharing(false)}
        />
      )}
      {ending && <UnshareDialog catalogId={catalog.id} {...ending} onClose={() => setEnding(undefined)} />}
    </Panel>
  );
}
