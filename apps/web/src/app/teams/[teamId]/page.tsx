import { redirect } from 'next/navigation';
import { routes } from '@/lib/routes';

export default async function TeamHome({ params }: { params: Promise<{ teamId: string }> }): Promise<never> {
  redirect(routes.scenarios((await params).teamId));
}
