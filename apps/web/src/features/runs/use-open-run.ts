import { useRouter } from 'next/navigation';
import { useSession } from '@/features/shell/session';
import { routes } from '@/lib/routes';

/** Goes to the run that a mutation made, if it made one. */
export function useOpenRun(): (payload?: { run?: { id: string } | null }) => void {
  const { team } = useSession();
  const router = useRouter();
  return (payload) => payload?.run && router.push(routes.run(team.id, payload.run.id));
}
