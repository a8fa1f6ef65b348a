import { useDeferredValue, useMemo, useState } from 'react';
import type { Form } from '@/features/problems/form';
import { withValueAt, type Path } from '@/lib/json';
import { faultsOf, type Model } from '../model';

export interface ModelForm extends Form {
  reveal: (path: Path) => void;
}

/** The form over a model. Its faults follow a moment behind the keys, so that a large model stays quick to type in. */
export function useModelForm(model: Model, onChange: ((model: Model) => void) | undefined): ModelForm {
  const checked = useDeferredValue(model);
  const faults = useMemo(() => faultsOf(checked), [checked]);
  const [revealed, setRevealed] = useState<Path>();
  return {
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
