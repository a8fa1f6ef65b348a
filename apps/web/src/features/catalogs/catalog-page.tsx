'use client';

import { useQuery } from '@apollo/client/react';
import { FileUp, Share2 } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import type { CatalogFieldsFragment } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/notice';
import { Page } from '@/ui/page';
import { NotFoundState, QueryState } from '@/ui/states';
import { Tabs, useTab } from '@/ui/tabs';
import { Time } from '@/ui/time';
import { CatalogEditor, type Loaded } from './catalog-editor';
import { CatalogImportDialog } from './catalog-import-dialog';
import { CatalogMenus } from './catalog-menu';
import { CatalogRevisions } from './catalog-revisions';
import { CatalogSharing } from './catalog-sharing';
import { CatalogUses } from './catalog-uses';
import { CATALOG } from './operations';
import { useCatalogContent } from './use-catalog-content';

function CatalogView({ catalog }: { catalog: CatalogFieldsFragment }): ReactNode {
  const { team } = useSession();
  const { id, latestRevision: revision } = catalog;
  const [importing, setImporting] = useState(false);
  const { content, query } = useCatalogContent(id, revision.number);
  // When a newer revision appears, the editor keeps the last one until the new content is here.
  const [latest, setLatest] = useState<Loaded>();
  if (content && latest?.revision.id !== revision.id) setLatest({ revision, content });

  // Seen from a team that it is shared with, it is read-only, even for someone who is in both.
  const own = catalog.teamId === team.id;
  const editable = own && team.viewerCanEdit && !catalog.archivedAt;
  const tabs = [
    { id: 'components', label: 'Components' },
    { id: 'settings', label: 'Discounts and units' },
    { id: 'revisions', label: 'Revisions', count: catalog.revisionNumber },
    { id: 'uses', label: 'Used in', count: catalog.useCount },
    { id: 'sharing', label: 'Sharing' },
  ] as const;
  const tab = useTab(tabs);

  const description = (
    <>
      {catalog.description && <p className="text-ink">{catalog.description}</p>}
      Revision {revision.number}, saved by {revision.author.name} <Time value={revision.createdAt} />.
    </>
  );
  const actions = (
    <>
      <CatalogMenus catalog={catalog} own={own} />
      {editable && (
        <Button icon={FileUp} onClick={() => setImporting(true)}>
          Import
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={catalog.name}
      breadcrumbs={[{ label: 'Catalogs', href: routes.catalogs(team.id) }]}
      badges={
        !own && (
          <Badge tone="accent" icon={Share2}>
            Read-only, from {catalog.teamName}
          </Badge>
        )
      }
      description={description}
      actions={actions}
    >
      <Tabs label="Catalog" tabs={tabs} />
      {catalog.archivedAt && (
        <Notice>
          This catalog is archived. Scenarios that draw on it go on working, but it cannot be changed.
        </Notice>
      )}
      {tab === 'revisions' && <CatalogRevisions catalog={catalog} editable={editable} />}
      {tab === 'uses' && <CatalogUses id={id} />}
      {tab === 'sharing' && <CatalogSharing catalog={catalog} own={own} />}
      {(!latest || Boolean(query.error)) && <QueryState query={query} rows={8} />}
      {latest && <CatalogEditor catalogId={id} latest={latest} editable={editable} tab={tab} />}
      {importing && <CatalogImportDialog into={catalog} onClose={() => setImporting(false)} />}
    </Page>
  );
}

export function CatalogPage(): ReactNode {
  const { catalogId } = useParams<{ catalogId: string }>();
  const query = useQuery(CATALOG, { variables: { id: catalogId } });
  useLive(['CATALOG'], query.refetch, catalogId);
  useLive(['TEAM', 'SCENARIO'], query.refetch);
  const data = query.data ?? query.previousData;
  if (!data) return <QueryState query={query} />;
  return data.catalog ? (
    <CatalogView key={data.catalog.id} catalog={data.catalog} />
  ) : (
    <NotFoundState what="catalog" />
  );
}
