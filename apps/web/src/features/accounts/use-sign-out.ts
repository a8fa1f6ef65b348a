import { routes } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { enterAt, postAuth } from './auth-api';

export function useSignOut(next = routes.signIn()): () => Promise<void> {
  const action = useAction({ toastErrors: true });
  return async () => {
    if (await action.run(() => postAuth('sign-out'))) enterAt(next);
  };
}
