'use client';

import { Archive, ArchiveRestore, Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { CatalogFieldsFragment } from '@/generated/graphql';
import { downloadUrl } from '@/lib/download';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { SelectField, TextAreaField, TextField } from '@/ui/field';
import { Menu, MenuItem, MenuLabel, MenuSeparator, MoreMenu } from '@/ui/menu';

const UPDATE = graphql(`
  mutation UpdateCatalog($input: UpdateCatalogInput!) {
    updateCatalog(input: $input) {
      catalog {
        id
        name
        description
      }
      errors {
        code
        message
      }
    }
  }
`);

const COPY = graphql(`
  mutation CopyCatalog($input: CopyCatalogInput!) {
    copyCatalog(input: $input) {
      catalog {
        id
        teamId
      }
      errors {
        code
        message
      }
    }
  }
`);

const ARCHIVE = graphql(`
  mutation ArchiveCatalog($input: ArchiveCatalogInput!) {
    archiveCatalog(input: $input) {
      catalog {
        id
        archivedAt
      }
      errors {
        code
        message
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteCatalog($input: DeleteCatalogInput!) {
    deleteCatalog(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

interface CatalogDialogProps {
  catalog: CatalogFieldsFragment;
  onClose: () => void;
}

function DetailsDialog({ catalog, onClose }: CatalogDialogProps): ReactNode {
  const command = useCommand(UPDATE);
  const save = async (form: FormData): Promise<void> => {
    if (
      await command.send({
        catalogId: catalog.id,
        name: textOf(form, 'name'),
        description: textOf(form, 'description'),
      })
    )
      onClose();
  };
  return (
    <FormDialog
      title="Name and description"
      submitLabel="Save"
      action={command}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={catalog.name} required maxLength={200} />
      <TextAreaField label="Description" name="description" defaultValue={catalog.description} />
    </FormDialog>
  );
}

function CopyDialog({ catalog, onClose }: CatalogDialogProps): ReactNode {
  const { viewer, team } = useSession();
  const router = useRouter();
  const command = useCommand(COPY);
  const submit = async (form: FormData): Promise<void> => {
    const copy = (
      await command.send({ catalogId: catalog.id, teamId: textOf(form, 'team'), name: textOf(form, 'name') })
    )?.catalog;
    if (copy) router.push(routes.catalog(copy.teamId, copy.id));
  };
  return (
    <FormDialog
      title="Make a copy"
      description={`The copy starts from revision ${catalog.revisionNumber}, and does not follow this catalog.`}
      submitLabel="Copy"
      action={command}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={`${catalog.name} (copy)`} required maxLength={200} />
      <SelectField label="In the team" name="team" defaultValue={team.id}>
        {viewer.teams
          .filter((each) => each.viewerCanEdit)
          .map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
      </SelectField>
    </FormDialog>
  );
}

function DeleteDialog({ catalog, onClose }: CatalogDialogProps): ReactNode {
  const router = useRouter();
  const command = useCommand(DELETE);
  const remove = async (): Promise<void> => {
    if (await command.send({ catalogId: catalog.id })) router.replace(routes.catalogs(catalog.teamId));
  };
  return (
    <FormDialog
      title={`Delete ${catalog.name}?`}
      description="All its revisions go with it. This cannot be undone."
      submitLabel="Delete the catalog"
      danger
      action={command}
      onSubmit={remove}
      onClose={onClose}
    />
  );
}

export function CatalogMenus({ catalog, own }: { catalog: CatalogFieldsFragment; own: boolean }): ReactNode {
  const { viewer } = useSession();
  const [dialog, setDialog] = useState<'details' | 'copy' | 'delete'>();
  const props = { catalog, onClose: () => setDialog(undefined) };
  const archive = useCommand(ARCHIVE, { toastErrors: true });
  const archived = catalog.archivedAt !== null;
  const { csv, xlsx, number } = catalog.latestRevision;
  return (
    <>
      <MoreMenu>
        <MenuItem
          icon={Copy}
          disabled={!viewer.teams.some((team) => team.viewerCanEdit)}
          onSelect={() => setDialog('copy')}
        >
          Make a copy…
        </MenuItem>
        {own && catalog.viewerCanEdit && (
          <>
            <MenuItem icon={Pencil} onSelect={() => setDialog('details')}>
              Name and description…
            </MenuItem>
            <MenuSeparator />
            <MenuItem
              icon={archived ? ArchiveRestore : Archive}
              onSelect={() => archive.send({ catalogId: catalog.id, archived: !archived })}
            >
              {archived ? 'Bring back from the archive' : 'Archive'}
            </MenuItem>
            {catalog.viewerCanDelete ? (
              <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
                Delete…
              </MenuItem>
            ) : (
              <MenuLabel>Scenarios use it, so it cannot be deleted.</MenuLabel>
            )}
          </>
        )}
      </MoreMenu>
      <Menu trigger={<Button icon={Download}>Export</Button>}>
        <MenuLabel>Revision {number}</MenuLabel>
        <MenuItem onSelect={() => downloadUrl(xlsx)}>Excel workbook</MenuItem>
        <MenuItem onSelect={() => downloadUrl(csv)}>CSV</MenuItem>
      </Menu>
      {dialog === 'details' && <DetailsDialog {...props} />}
      {dialog === 'copy' && <CopyDialog {...props} />}
      {dialog === 'delete' && <DeleteDialog {...props} />}
    </>
  );
}
