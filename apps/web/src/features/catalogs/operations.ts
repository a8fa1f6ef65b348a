import { graphql } from '@/generated';

export const CATALOG_FIELDS_FRAGMENT = graphql(`
  fragment CatalogFields on Catalog {
    id
    teamId
    teamName
    name
    description
    archivedAt
    revisionNumber
    useCount
    viewerCanEdit
    viewerCanShare
    viewerCanDelete
    latestRevision {
      id
      number
      note
      createdAt
      author {
        id
        name
      }
      csv: downloadUrl(format: CSV)
      xlsx: downloadUrl(format: XLSX)
    }
  }
`);

export const CATALOG = graphql(`
  query CatalogPage($id: ID!) {
    catalog(id: $id) {
      ...CatalogFields
    }
  }
`);

/** Apart from the rest, because it may be megabytes and never changes. */
export const CATALOG_CONTENT = graphql(`
  query CatalogContent($id: ID!, $number: Int!) {
    catalog(id: $id) {
      id
      revision(number: $number) {
        id
        number
        content
      }
    }
  }
`);
