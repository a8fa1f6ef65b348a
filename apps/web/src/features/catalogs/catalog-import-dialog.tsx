'use client';

import { skipToken, useQuery } from '@apollo/client/react';
import { CATALOG_FIELDS } from '@redoubt/tables/cells';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { TablePreview } from '@/features/tables/table-preview';
import { useTableUpload } from '@/features/tables/use-table-upload';
import { graphql } from '@/generated';
import type { ImportMode } from '@/generated/graphql';
import { UNCACHED } from '@/lib/apollo';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { Segmented } from '@/ui/tabs';
import { useToast } from '@/ui/toast';
import { CatalogDiff } from './catalog-diff';

const READ = graphql(`
  query ReadCatalog(
    $teamId: ID!
    $file: TableFile!
    $options: TableOptions
    $catalogId: ID
    $mode: ImportMode
  ) {
    team(id: $teamId) {
      id
      readCatalog(file: $file, options: $options, catalogId: $catalogId, mode: $mode) {
        ...TableReadingFields
        diff {
          ...CatalogDiffFields
        }
      }
    }
  }
`);

const IMPORT_NEW = graphql(`
  mutation ImportCatalog($input: ImportCatalogInput!) {
    importCatalog(input: $input) {
      catalog {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const IMPORT_INTO = graphql(`
  mutation ImportIntoCatalog($input: ImportIntoCatalogInput!) {
    importIntoCatalog(input: $input) {
      catalog {
        ...CatalogFields
      }
      errors {
        code
        message
      }
    }
  }
`);

const MODES = [
  { value: 'MERGE', label: 'Add and update' },
  { value: 'REPLACE', label: 'Replace everything' },
] as const;

const RESOURCES = { fields: ['resource'], label: 'Resource', fromHeader: true };

interface CatalogImportDialogProps {
  /** The catalog to import into. Without it, the import makes a new one. */
  into?: { id: string; revisionNumber: number };
  onClose: () => void;
}

export function CatalogImportDialog({ into, onClose }: CatalogImportDialogProps): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const toast = useToast();
  const upload = useTableUpload();
  const [mode, setMode] = useState<ImportMode>('MERGE');
  const { input } = upload;
  // The revision is no argument of the query. It is here so that a teammate's save renews the preview.
  const variables = input && {
    teamId: team.id,
    catalogId: into?.id,
    mode,
    revision: into?.revisionNumber,
    ...input,
  };
  const query = useQuery(READ, variables ? { variables, ...UNCACHED } : skipToken);
  const reading = input && (query.data ?? query.previousData)?.team?.readCatalog;
  const readable = reading?.faults.length === 0;
  const [importNew, importInto] = [useCommand(IMPORT_NEW), useCommand(IMPORT_INTO)];

  const submit = async (form: FormData): Promise<void> => {
    if (!input) return;
    const note = `Imported from ${upload.name}`;
    if (!into) {
      const made = (await importNew.send({ ...input, note, teamId: team.id, name: textOf(form, 'name') }))
        ?.catalog;
      return made ? router.push(routes.catalog(team.id, made.id)) : undefined;
    }
    const saved = (
      await importInto.send({
        ...input,
        note,
        mode,
        catalogId: into.id,
        baseRevisionNumber: into.revisionNumber,
      })
    )?.catalog;
    if (!saved) return;
    toast(
      saved.revisionNumber === into.revisionNumber
        ? 'The catalog already held all of that.'
        : `Imported as revision ${saved.revisionNumber}.`,
    );
    onClose();
  };

  return (
    <FormDialog
      wide
      title={into ? 'Import into this catalog' : 'Import a catalog'}
      submitLabel="Import"
      disabled={!readable || query.loading || Boolean(query.error)}
      action={into ? importInto : importNew}
      onSubmit={submit}
      onClose={onClose}
    >
      <TablePreview
        forCatalog
        upload={upload}
        query={query}
        reading={reading}
        fields={CATALOG_FIELDS}
        named={RESOURCES}
        hint={into ? 'A price list with names and costs alone will do.' : 'One row for each component.'}
      />
      {input && into && <Segmented label="How to import" options={MODES} value={mode} onChange={setMode} />}
      {input && !into && (
        <TextField
          key={upload.name}
          label="Name of the catalog"
          name="name"
          className="max-w-sm"
          required
          maxLength={200}
          defaultValue={upload.name?.replace(/\.\w+$/, '')}
        />
      )}
      {readable && <CatalogDiff label="What the import does" diff={reading.diff} />}
    </FormDialog>
  );
}
