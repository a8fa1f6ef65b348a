import { useRouter } from 'next/navigation';
import { useSession } from '@/features/shell/session';
import { routes } from '@/lib/routes';

/** Goes to the batch that a mutation made, if it made one. */
export function useOpenBatch(): (payload?: { batch?: { id: string } | null }) => void {
  const { team } = useSession();
  const router = useRouter();
  return (payload) => payload?.batch && router.push(routes.batch(team.id, payload.batch.id));
}
