'use client';

import { Copy, Pencil, Save, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { MenuItem, MoreMenu } from '@/ui/menu';
import type { Saved } from './operations';
import type { Selection } from './selection';

const CREATE = graphql(`
  mutation CreateComparison($input: CreateComparisonInput!) {
    createComparison(input: $input) {
      comparison {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateComparison($input: UpdateComparisonInput!) {
    updateComparison(input: $input) {
      comparison {
        ...ComparisonFields
      }
      errors {
        code
        message
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteComparison($input: DeleteComparisonInput!) {
    deleteComparison(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

interface SaveActionsProps {
  selection: Selection;
  saved?: Saved;
  /** Whether the selection is another than the saved one. */
  changed: boolean;
  /** Goes back to the saved selection. */
  onRevert: () => void;
}

export function SaveActions({ selection, saved, changed, onRevert }: SaveActionsProps): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const [dialog, setDialog] = useState<'create' | 'rename' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const [create, rename, remove] = [useCommand(CREATE), useCommand(UPDATE), useCommand(DELETE)];
  const update = useCommand(UPDATE, { toastErrors: true });
  if (!team.viewerCanEdit) return null;

  const comparisonId = saved?.id ?? '';
  const saveAs = async (form: FormData): Promise<void> => {
    const made = (await create.send({ ...selection, name: textOf(form, 'name') }))?.comparison;
    if (!made) return;
    close();
    router.push(routes.comparison(team.id, made.id));
  };
  return (
    <>
      {saved && (
        <MoreMenu>
          <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
            Rename
          </MenuItem>
          <MenuItem icon={Copy} onSelect={() => setDialog('create')}>
            Save as a new comparison
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
            Delete
          </MenuItem>
        </MoreMenu>
      )}
      {!saved && (
        <Button variant="primary" icon={Save} onClick={() => setDialog('create')}>
          Save for the team
        </Button>
      )}
      {changed && (
        <>
          <Button onClick={onRevert}>Revert</Button>
          <Button
            variant="primary"
            icon={Save}
            busy={update.busy}
            onClick={async () => (await update.send({ comparisonId, ...selection })) && onRevert()}
          >
            Save the changes
          </Button>
        </>
      )}
      {dialog === 'create' && (
        <FormDialog
          title="Save the comparison"
          description="The team can then find it by name, and discuss it."
          submitLabel="Save"
          action={create}
          onSubmit={saveAs}
          onClose={close}
        >
          <TextField label="Name" name="name" required />
        </FormDialog>
      )}
      {dialog === 'rename' && (
        <FormDialog
          title="Rename the comparison"
          submitLabel="Rename"
          action={rename}
          onSubmit={async (form) =>
            (await rename.send({ comparisonId, name: textOf(form, 'name') })) && close()
          }
          onClose={close}
        >
          <TextField label="Name" name="name" required defaultValue={saved?.name} />
        </FormDialog>
      )}
      {dialog === 'delete' && (
        <FormDialog
          danger
          title="Delete this comparison?"
          description="Its discussion goes with it. The runs stay."
          submitLabel="Delete"
          action={remove}
          onSubmit={async () =>
            (await remove.send({ comparisonId })) && router.push(routes.comparisons(team.id))
          }
          onClose={close}
        />
      )}
    </>
  );
}
