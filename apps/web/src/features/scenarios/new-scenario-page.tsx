'use client';

import { PROBLEM_KINDS, type ProblemKind } from '@redoubt/solver';
import { useParams, useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import type { WordedFault } from '@/features/problems/field-labels';
import { KINDS } from '@/features/problems/vocabulary';
import { SaveBar } from '@/features/revisions/save-bar';
import { useEditing } from '@/features/revisions/use-editing';
import { useSession } from '@/features/shell/session';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { Page } from '@/ui/page';
import { LoadingState, NotFoundState } from '@/ui/states';
import { ModelEditor } from './editor/model-editor';
import { useModelForm } from './editor/use-model-form';
import { blankModel, inputOf } from './model';
import { IMPORT_SCENARIO } from './operations';
import { ViewersNotice } from './viewers-notice';

function NewScenario({ kind }: { kind: ProblemKind }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const [blank] = useState(() => blankModel(kind));
  const editing = useEditing(`${team.id}:new:${kind}`, blank, 0);
  const form = useModelForm(editing.value, editing.change);
  const create = useCommand(IMPORT_SCENARIO);
  const [created, setCreated] = useState(false);
  const [tried, setTried] = useState(false);
  if (form.revealed && !tried) setTried(true);

  const save = async (): Promise<void> => {
    const input = { teamId: team.id, ...inputOf(editing.value), note: editing.note };
    const scenario = (await create.send(input))?.scenario;
    if (!scenario) return;
    setCreated(true);
    editing.discard();
    router.replace(routes.scenario(team.id, scenario.id));
  };

  if (created) return <LoadingState />;
  // An empty name or list is not wrong yet, until saving is tried.
  const isDue = ({ path }: WordedFault): boolean =>
    tried || path.length > 1 || (path[0] !== 'name' && path[0] !== 'subsystems');
  return (
    <Page
      title={editing.value.name.trim() || 'New scenario'}
      description={`${KINDS[kind].label}: ${KINDS[kind].question.toLowerCase()}`}
      breadcrumbs={[
        { label: 'Scenarios', href: routes.scenarios(team.id) },
        { label: 'New', href: routes.gallery(team.id) },
      ]}
      // The save bar takes over with the first change. Until then, this shows where to begin.
      actions={
        !editing.dirty && (
          <Button variant="primary" onClick={() => form.reveal(['name'])}>
            Create scenario
          </Button>
        )
      }
    >
      <ModelEditor isNew form={{ ...form, faults: form.faults.filter(isDue) }} />
      {editing.dirty && (
        <SaveBar
          editing={editing}
          faults={form.faults}
          onReveal={({ path }) => form.reveal(path)}
          action={create}
          saveLabel="Create scenario"
          onSave={save}
        />
      )}
    </Page>
  );
}

export function NewScenarioPage(): ReactNode {
  const params = useParams<{ kind: string }>();
  const { team } = useSession();
  const kind = PROBLEM_KINDS.find((known) => known === params.kind);
  if (!kind) return <NotFoundState what="kind of scenario" />;
  return team.viewerCanEdit ? <NewScenario key={kind} kind={kind} /> : <ViewersNotice />;
}
