import { useQuery } from '@apollo/client/react';
import type { CatalogContent } from '@redoubt/tables/catalog';
import type { Pending } from '@/ui/states';
import { CATALOG_CONTENT } from './operations';

export function useCatalogContent(
  id: string,
  number: number,
): { content: CatalogContent | undefined; query: Pending } {
  const query = useQuery(CATALOG_CONTENT, { variables: { id, number }, fetchPolicy: 'cache-first' });
  return { content: query.data?.catalog?.revision?.content as CatalogContent | undefined, query };
}
