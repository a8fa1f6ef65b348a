'use client';

import { useApolloClient } from '@apollo/client/react';
import type { CatalogContent } from '@redoubt/tables/catalog';
import { useMemo, useState, type ReactNode } from 'react';
import { SaveBar } from '@/features/revisions/save-bar';
import { StaleGuard } from '@/features/revisions/stale-guard';
import { useEditing, type Editing } from '@/features/revisions/use-editing';
import { graphql } from '@/generated';
import type { CatalogFieldsFragment } from '@/generated/graphql';
import type { Path } from '@/lib/json';
import type { Action } from '@/lib/use-action';
import { useCommand } from '@/lib/use-command';
import { openTab } from '@/ui/tabs';
import { useToast } from '@/ui/toast';
import { CatalogGrid } from './catalog-grid';
import { CatalogSettings } from './catalog-settings';
import { CATALOG_CONTENT } from './operations';
import { diffContents, toContent, toSheet, type CatalogSheet } from './sheet';
import { rowFaults, settingFaults, trustRows } from './sheet-faults';
import { useCatalogContent } from './use-catalog-content';

const SAVE = graphql(`
  mutation SaveCatalog($input: SaveCatalogInput!) {
    saveCatalog(input: $input) {
      catalog {
        ...CatalogFields
      }
      errors {
        code
        message
      }
    }
  }
`);

/** The latest revision whose content has arrived. */
export interface Loaded {
  revision: CatalogFieldsFragment['latestRevision'];
  content: CatalogContent;
}

interface BehindProps {
  catalogId: string;
  latest: Loaded;
  editing: Editing<CatalogSheet>;
  saving: Action;
}

function Behind({ catalogId, latest, editing, saving }: BehindProps): ReactNode {
  const { content, query } = useCatalogContent(catalogId, editing.baseRevision);
  const mine = useMemo(() => toContent(editing.value), [editing.value]);
  return (
    <StaleGuard
      latest={latest.revision}
      saving={saving}
      base={content}
      baseQuery={query}
      mine={mine}
      theirs={latest.content}
      diff={diffContents}
      onMerge={(merged) => editing.rebase(toSheet(merged))}
    />
  );
}

interface CatalogEditorProps {
  catalogId: string;
  latest: Loaded;
  editable: boolean;
  /** Under the other tabs it shows only what concerns an unsaved draft. */
  tab: string;
}

export function CatalogEditor({ catalogId, latest, editable, tab }: CatalogEditorProps): ReactNode {
  const client = useApolloClient();
  const toast = useToast();
  const saved = useMemo(() => trustRows(toSheet(latest.content)), [latest.content]);
  const editing = useEditing(catalogId, saved, latest.revision.number);
  const saving = useCommand(SAVE);
  const [revealed, setRevealed] = useState<Path>();
  const sheet = editable ? editing.value : saved;
  const { rows, currency, units, categories } = sheet;
  const inRows = useMemo(() => rowFaults(rows), [rows]);
  const inSettings = useMemo(
    () => settingFaults({ currency, units, categories }),
    [currency, units, categories],
  );
  const faults = [
    ...[...inRows].flatMap(([index, own]) =>
      own.map(({ path, cause }) => ({ path: [index, ...path], message: `Row ${index + 1}: ${cause}` })),
    ),
    ...inSettings,
  ];

  const inGrid = (path: Path): boolean => typeof path[0] === 'number';
  const reveal = ({ path }: { path: Path }): void => {
    openTab(inGrid(path) ? 'components' : 'settings');
    setRevealed([...path]);
  };
  const change = (next: CatalogSheet): void => {
    setRevealed(undefined);
    editing.change(next);
  };
  const save = async (): Promise<void> => {
    const input = {
      catalogId,
      baseRevisionNumber: editing.baseRevision,
      content: toContent(sheet),
      note: editing.note,
    };
    const number = (await saving.send(input))?.catalog?.revisionNumber;
    if (number === undefined) return;
    // The draft stays in sight until what was stored has arrived to take its place.
    await saving.run(() => client.query({ query: CATALOG_CONTENT, variables: { id: catalogId, number } }));
    editing.saved(sheet, number);
    toast(`Saved as revision ${number}.`);
  };

  const dirty = editable && editing.dirty;
  const onChange = editable ? change : undefined;
  return (
    <>
      {dirty && editing.behind && (
        <Behind catalogId={catalogId} latest={latest} editing={editing} saving={saving} />
      )}
      {tab === 'components' && (
        <CatalogGrid
          sheet={sheet}
          faults={inRows}
          reveal={revealed && inGrid(revealed) ? revealed : undefined}
          onChange={onChange}
        />
      )}
      {tab === 'settings' && (
        <CatalogSettings sheet={sheet} faults={inSettings} revealed={revealed} onChange={onChange} />
      )}
      {dirty && (
        <SaveBar
          editing={editing}
          faults={faults}
          onReveal={reveal}
          changes={editing.behind ? undefined : () => diffContents(latest.content, toContent(sheet))}
          action={saving}
          onSave={save}
        />
      )}
    </>
  );
}
