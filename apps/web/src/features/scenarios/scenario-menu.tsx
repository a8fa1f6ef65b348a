'use client';

import type { Problem } from '@redoubt/solver';
import { Archive, ArchiveRestore, Copy, Download, Library, Tags } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { CreateCatalogDialog } from '@/features/catalogs/create-catalog-dialog';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { ScenarioFieldsFragment } from '@/generated/graphql';
import { downloadFile, downloadUrl, fileNameOf } from '@/lib/download';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { MenuItem, MenuSeparator, MoreMenu } from '@/ui/menu';
import { catalogOf } from './model';

const DUPLICATE = graphql(`
  mutation DuplicateScenario($input: DuplicateScenarioInput!) {
    duplicateScenario(input: $input) {
      scenario {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const TAG = graphql(`
  mutation TagScenario($input: TagScenarioInput!) {
    tagScenario(input: $input) {
      scenario {
        id
        tags
      }
      errors {
        code
        message
      }
    }
  }
`);

const ARCHIVE = graphql(`
  mutation ArchiveScenario($input: ArchiveScenarioInput!) {
    archiveScenario(input: $input) {
      scenario {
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

interface ScenarioDialogProps {
  scenario: ScenarioFieldsFragment;
  onClose: () => void;
}

export function DuplicateDialog({
  scenario,
  revisionNumber = scenario.revisionNumber,
  onClose,
}: ScenarioDialogProps & { revisionNumber?: number }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const command = useCommand(DUPLICATE);
  const duplicate = async (form: FormData): Promise<void> => {
    const copy = (await command.send({ scenarioId: scenario.id, name: textOf(form, 'name'), revisionNumber }))
      ?.scenario;
    if (copy) router.push(routes.scenario(team.id, copy.id));
  };
  return (
    <FormDialog
      title="Duplicate as a variant"
      description={`A new scenario that starts from revision ${revisionNumber}, with a history and runs of its own.`}
      submitLabel="Duplicate"
      action={command}
      onSubmit={duplicate}
      onClose={onClose}
    >
      <TextField
        label="Name"
        name="name"
        defaultValue={`${scenario.name} (variant)`}
        required
        maxLength={200}
      />
    </FormDialog>
  );
}

function TagsDialog({ scenario, onClose }: ScenarioDialogProps): ReactNode {
  const command = useCommand(TAG);
  const save = async (form: FormData): Promise<void> => {
    const tags = textOf(form, 'tags')
      .split(',')
      .map((tag) => tag.trim())
      .filter(Boolean);
    if (await command.send({ scenarioId: scenario.id, tags })) onClose();
  };
  return (
    <FormDialog
      title="Edit the tags"
      submitLabel="Save tags"
      action={command}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Tags"
        name="tags"
        defaultValue={scenario.tags.join(', ')}
        hint="With commas between them."
      />
    </FormDialog>
  );
}

export function ScenarioMenu({ scenario }: { scenario: ScenarioFieldsFragment }): ReactNode {
  const [dialog, setDialog] = useState<'duplicate' | 'tags' | 'catalog'>();
  const problem = scenario.latestRevision.document as Problem;
  const withComponents = problem.kind === 'redundancy' || problem.kind === 'expansion' ? problem : undefined;
  const close = (): void => setDialog(undefined);
  const archive = useCommand(ARCHIVE, { toastErrors: true });
  const archived = scenario.archivedAt !== null;
  const exportDocument = (): void =>
    downloadFile(
      `${JSON.stringify(problem, null, 2)}\n`,
      fileNameOf(scenario.name, 'json'),
      'application/json',
    );
  return (
    <>
      <MoreMenu>
        <MenuItem icon={Download} onSelect={exportDocument}>
          Export revision {scenario.revisionNumber} as JSON
        </MenuItem>
        {problem.kind === 'redundancy' && problem.demand && (
          <MenuItem icon={Download} onSelect={() => downloadUrl(scenario.latestRevision.demandDownloadUrl)}>
            Export its demand curve as CSV
          </MenuItem>
        )}
        {scenario.viewerCanEdit && (
          <>
            <MenuItem icon={Copy} onSelect={() => setDialog('duplicate')}>
              Duplicate as a variant…
            </MenuItem>
            {withComponents && (
              <MenuItem icon={Library} onSelect={() => setDialog('catalog')}>
                Copy the components to a catalog…
              </MenuItem>
            )}
            <MenuItem icon={Tags} onSelect={() => setDialog('tags')}>
              Edit the tags…
            </MenuItem>
            <MenuSeparator />
            <MenuItem
              icon={archived ? ArchiveRestore : Archive}
              onSelect={() => archive.send({ scenarioId: scenario.id, archived: !archived })}
            >
              {archived ? 'Bring back from the archive' : 'Archive'}
            </MenuItem>
          </>
        )}
      </MoreMenu>
      {dialog === 'duplicate' && <DuplicateDialog scenario={scenario} onClose={close} />}
      {dialog === 'catalog' && withComponents && (
        <CreateCatalogDialog
          from={{ name: scenario.name, content: catalogOf(withComponents) }}
          onClose={close}
        />
      )}
      {dialog === 'tags' && <TagsDialog scenario={scenario} onClose={close} />}
    </>
  );
}
