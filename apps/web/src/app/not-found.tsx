import type { ReactNode } from 'react';
import { NotFoundState } from '@/ui/states';

export default function NotFoundPage(): ReactNode {
  return (
    <main className="pt-[15dvh]">
      <NotFoundState what="page" />
    </main>
  );
}
