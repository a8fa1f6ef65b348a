import { useMemo, useState } from 'react';
import { useEditing, type Editing } from '@/features/revisions/use-editing';
import { graphql } from '@/generated';
import type { ScenarioFieldsFragment } from '@/generated/graphql';
import type { Action } from '@/lib/use-action';
import { useCommand } from '@/lib/use-command';
import { useToast } from '@/ui/toast';
import { useModelForm, type ModelForm } from './editor/use-model-form';
import { faultsOf, inputOf, toModel, type Model } from './model';

const SAVE = graphql(`
  mutation SaveScenario($input: SaveScenarioInput!) {
    saveScenario(input: $input) {
      scenario {
        ...ScenarioFields
      }
      errors {
        code
        message
      }
    }
  }
`);

export interface ScenarioEditing {
  latest: Model;
  editable: boolean;
  editing: Editing<Model>;
  form: ModelForm;
  saving: Action;
  /** Resolves to whether it was saved. If not, the page shows why. */
  save: () => Promise<boolean>;
}

export function useScenarioEditing(scenario: ScenarioFieldsFragment): ScenarioEditing {
  const toast = useToast();
  const { id, latestRevision } = scenario;
  // A revision never changes, so its id stands for it.
  const [kept, setKept] = useState(latestRevision);
  if (kept.id !== latestRevision.id) setKept(latestRevision);
  const latest = useMemo(() => toModel(kept), [kept]);
  const editing = useEditing(id, latest, kept.number);
  const editable = scenario.viewerCanEdit && !scenario.archivedAt;
  const form = useModelForm(editable ? editing.value : latest, editable ? editing.change : undefined);
  const saving = useCommand(SAVE);

  const save = async (): Promise<boolean> => {
    const { value, baseRevision, note } = editing;
    const [fault] = faultsOf(value);
    if (fault) {
      toast(`Not saved. ${fault.message}`, 'bad');
      form.reveal(fault.path);
      return false;
    }
    const input = { scenarioId: id, baseRevisionNumber: baseRevision, ...inputOf(value), note };
    const saved = (await saving.send(input))?.scenario;
    if (!saved) return false;
    editing.saved(value, saved.revisionNumber);
    toast(`Saved as revision ${saved.revisionNumber}.`);
    return true;
  };
  return { latest, editable, editing, form, saving, save };
}
