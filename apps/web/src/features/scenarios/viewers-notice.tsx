import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { Page } from '@/ui/page';
import { EmptyState } from '@/ui/states';

export function ViewersNotice(): ReactNode {
  return (
    <Page title="New scenario">
      <EmptyState icon={Eye} title="Viewers cannot make scenarios">
        Ask an owner of this team to make you an editor.
      </EmptyState>
    </Page>
  );
}
