'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { readText } from '@/lib/files';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { FileDrop } from '@/ui/file-drop';
import { IMPORT_SCENARIO } from './operations';

export function ImportScenarioDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const command = useCommand(IMPORT_SCENARIO);
  const [file, setFile] = useState<File>();

  const submit = async (): Promise<void> => {
    const document = file && (await command.run(() => readText(file)));
    if (document === undefined) return;
    const scenario = (await command.send({ teamId: team.id, document, note: `Imported from ${file?.name}` }))
      ?.scenario;
    if (scenario) router.push(routes.scenario(team.id, scenario.id));
  };
  const choose = (chosen: File): void => {
    setFile(chosen);
    command.clear();
  };
  return (
    <FormDialog
      title="Import a scenario"
      description="From a problem document: an export of another scenario, or a file for the command line. Spreadsheets go into a catalog."
      submitLabel="Import"
      disabled={!file}
      action={command}
      onSubmit={submit}
      onClose={onClose}
    >
      <FileDrop
        label="Problem document"
        hint="A .json file"
        accept=".json,application/json"
        chosen={file?.name}
        onFile={choose}
      />
    </FormDialog>
  );
}
