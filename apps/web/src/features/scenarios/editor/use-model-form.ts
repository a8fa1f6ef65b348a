import { useDeferredValue, useMemo, useState } from 'react';
import type { Form } from '@/features/problems/form';
import { withValueAt, type Path } from '@/lib/json';
import { faultsOf, type Model } from '../model';

export interface ModelForm extends Form {
  reveal: (path: Path) => void;
  /** Removes a large part of the model, such as a subsystem, in a way that can be undone until the next edit. */
  remove: (path: Path, name: string) => void;
  removed?: { path: Path; name: string; undo: () => void };
}

/** The form over a model. Its faults follow a moment behind the keys, so that a large model stays quick to type in. */
export function useModelForm(model: Model, onChange: ((model: Model) => void) | undefined): ModelForm {
  const checked = useDeferredValue(model);
  const faults = useMemo(() => faultsOf(checked), [checked]);
  const [revealed, setRevealed] = useState<Path>();
  const [removal, setRemoval] = useState<{ path: Path; name: string; before: Model; after: Model }>();
  return {
    remove(path, name) {
      const after = withValueAt(model, path, undefined);
      setRemoval({ path, name, before: model, after });
      onChange?.(after);
    },
    removed: removal?.after === model ? { ...removal, undo: () => onChange?.(removal.before) } : undefined,
    value: model,
    faults,
    revealed,
    readOnly: !onChange,
    reveal: (path) => setRevealed([...path]),
    set(path, value) {
      setRevealed(undefined);
      onChange?.(withValueAt(model, path, value));
    },
  };
}
