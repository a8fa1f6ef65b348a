import type { ReactNode } from 'react';
import { ChangeTable } from '@/features/revisions/change-table';
import { fromCatalogChanges } from '@/features/revisions/changes';
import { graphql } from '@/generated';
import type { CatalogDiffFieldsFragment } from '@/generated/graphql';
import { countOf } from '@/lib/words';

export const CATALOG_DIFF = graphql(`
  fragment CatalogDiffFields on CatalogDiff {
    added
    changed
    removed
    changes(first: 200) {
      totalCount
      nodes {
        kind
        category
        component
        fields {
          field
          before
          after
        }
      }
    }
  }
`);

/** Differences that the server worked out: the counts of all, and the first page of them. */
export function CatalogDiff({ diff, label }: { diff: CatalogDiffFieldsFragment; label: string }): ReactNode {
  const { added, changed, removed, changes } = diff;
  const more = changes.totalCount - changes.nodes.length;
  return (
    <div className="flex flex-col gap-2">
      <p>
        <span className="font-semibold">{label}:</span> {countOf(added, 'component')} added,{' '}
        {changed.toLocaleString('en')} changed, {removed.toLocaleString('en')} removed.
      </p>
      <ChangeTable label={label} changes={fromCatalogChanges(changes.nodes)} />
      {more > 0 && <p className="text-muted">And {countOf(more, 'more difference')}.</p>}
    </div>
  );
}
