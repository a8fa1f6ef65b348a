import { useState } from 'react';
import { useToast } from '@/ui/toast';
import { describeFailure } from './failure';

export interface UserError {
  message: string;
  code?: string;
  path?: readonly (string | number)[] | null;
}

export interface Action {
  busy: boolean;
  errors: readonly UserError[];
  /**
   * Does the work, and resolves to its outcome, or to undefined if it failed. It fails by throwing, or by
   * giving a mutation's payload whose `errors` are not empty.
   */
  run: <Outcome>(work: () => Promise<Outcome>) => Promise<NonNullable<Outcome> | undefined>;
  clear: () => void;
}

function errorsOf(outcome: unknown): readonly UserError[] {
  const errors = (outcome as { errors?: unknown } | null | undefined)?.errors;
  return Array.isArray(errors) ? errors : [];
}

/** The state of one thing that a person asks for. Use `toastErrors` where there is no form to show them in. */
export function useAction({ toastErrors = false } = {}): Action {
  const toast = useToast();
  const [busy, setBusy] = useState(false);
  const [errors, setErrors] = useState<readonly UserError[]>([]);

  const fail = (found: readonly UserError[]): undefined => {
    setErrors(found);
    if (toastErrors) toast(found.map((error) => error.message).join(' '), 'bad');
    return undefined;
  };

  return {
    busy,
    errors,
    clear: () => setErrors([]),
    async run(work) {
      setBusy(true);
      setErrors([]);
      try {
        const outcome = await work();
        const found = errorsOf(outcome);
        return found.length > 0 ? fail(found) : (outcome ?? undefined);
      } catch (error) {
        return fail([{ message: describeFailure(error) }]);
      } finally {
        setBusy(false);
      }
    },
  };
}
