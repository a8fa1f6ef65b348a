import { useForm } from '@/features/problems/form';
import type { Model } from '../model';
import type { ModelForm } from './use-model-form';

/** The form of the `ModelEditor` around this component. */
export function useModel(): ModelForm & { model: Model } {
  const form = useForm() as ModelForm;
  return { ...form, model: form.value as Model };
}
