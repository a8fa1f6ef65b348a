import { useForm, type Form } from '@/features/problems/form';
import type { Model } from '../model';

export function useModel(): Form & { model: Model } {
  const form = useForm();
  return { ...form, model: form.value as Model };
}
