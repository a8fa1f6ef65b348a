'use client';

import type { ReactNode } from 'react';
import { ErrorState } from '@/ui/states';

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return <ErrorState error={error} onRetry={() => window.location.reload()} />;
}
