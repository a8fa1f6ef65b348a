'use client';

import { Columns3 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { LEAST_COMPARED, MOST_COMPARED } from '@/features/comparisons/selection';
import { useSession } from '@/features/shell/session';
import type { RunFilter } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { useAddress } from '@/lib/use-address';
import { Button } from '@/ui/button';
import { Page } from '@/ui/page';
import { RunTable } from './run-table';

/** The run table on a page: its filters are in the address, and its selection leads to a comparison. */
export function RunList({ scope }: { scope?: RunFilter }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const view = useAddress();
  const [ids, setIds] = useState<string[]>([]);
  const ready = ids.length >= LEAST_COMPARED;
  const actions = (
    <>
      {ids.length === 0 ? (
        <span className="text-xs text-muted @max-2xl:hidden">
          Tick {LEAST_COMPARED} to {MOST_COMPARED} runs to compare
        </span>
      ) : (
        <Button variant="ghost" onClick={() => setIds([])}>
          Clear
        </Button>
      )}
      <Button
        variant={ready ? 'primary' : 'secondary'}
        icon={Columns3}
        disabled={!ready}
        onClick={() => router.push(routes.compare(team.id, ids))}
      >
        {ready ? `Compare ${ids.length} runs` : 'Compare'}
      </Button>
    </>
  );
  return <RunTable view={view} scope={scope} selection={{ ids, onChange: setIds }} actions={actions} />;
}

export function RunListPage(): ReactNode {
  return (
    <Page title="Runs" description="Every answer that the team has asked for, across its scenarios.">
      <RunList />
    </Page>
  );
}
