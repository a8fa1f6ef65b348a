import { useDeferredValue, useMemo, useState } from 'react';
import type { Form } from '@/features/problems/form';
import { valueAt, withValueAt, type Path } from '@/lib/json';
import { useDebounced } from '@/lib/use-debounced';
import { faultsOf, type Model } from '../model';

export interface ModelForm extends Form {
  reveal: (path: Path) => void;
  /** Removes a large part of the model, such as a subsystem, in a way that can be undone until the next edit. */
  remove: (path: Path, name: string) => void;
  removed?: { path: Path; name: string; undo: () => void };
}

const CHECKED_ON_EACH_KEY = 2000;

function entriesIn(model: Model): number {
  const lengths = (lists: readonly object[], field: string): number =>
    lists.reduce<number>(
      (sum, each) => sum + ((valueAt(each, [field]) as unknown[] | undefined)?.length ?? 0),
      0,
    );
  return (
    lengths(model.subsystems, 'versions') +
    lengths(model.kind === 'expansion' ? model.periods : [model], 'demand')
  );
}

/** The form over a model. A large one is checked when the typing pauses, so that it stays quick to type in. */
export function useModelForm(model: Model, onChange: ((model: Model) => void) | undefined): ModelForm {
  const paused = useDebounced(model, 300);
  const checked = useDeferredValue(entriesIn(model) > CHECKED_ON_EACH_KEY ? paused : model);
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
