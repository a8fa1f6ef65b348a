'use client';

import type { CatalogContent } from '@redoubt/tables/catalog';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextAreaField, TextField } from '@/ui/field';

const CREATE = graphql(`
  mutation CreateCatalog($input: CreateCatalogInput!) {
    createCatalog(input: $input) {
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

interface CreateCatalogDialogProps {
  /** What it starts with. Without this, it is empty. */
  from?: { name: string; content: CatalogContent };
  onClose: () => void;
}

export function CreateCatalogDialog({ from, onClose }: CreateCatalogDialogProps): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const command = useCommand(CREATE);
  const create = async (form: FormData): Promise<void> => {
    const input = { teamId: team.id, name: textOf(form, 'name'), description: textOf(form, 'description') };
    const catalog = (await command.send({ ...input, content: from?.content }))?.catalog;
    if (catalog) router.push(routes.catalog(team.id, catalog.id));
  };
  return (
    <FormDialog
      title="New catalog"
      submitLabel="Create catalog"
      action={command}
      onSubmit={create}
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={from?.name} required maxLength={200} />
      <TextAreaField label="Description (optional)" name="description" />
    </FormDialog>
  );
}
