import { checkCatalog } from '@redoubt/tables/catalog';
import { parseStates } from '@redoubt/tables/cells';
import { wordFault, type WordedFault } from '@/features/problems/field-labels';
import { capitalise } from '@/lib/words';

const INSIDE_COMPONENT = ['categories', 0, 'components', 0].length;

/** The faults that a component has on its own, with paths that start inside it. */
export function componentFaults(component: object): WordedFault[] {
  const catalog = { categories: [{ name: 'Category', components: [component] }] };
  const checked = checkCatalog(catalog);
  if (checked.ok) return [];
  const { states } = component as { states?: unknown };
  return checked.faults.map((fault) => {
    const path = fault.path.slice(INSIDE_COMPONENT);
    const unread = path[0] === 'states' && typeof states === 'string' ? parseStates(states).error : undefined;
    const cause = unread ? capitalise(unread) : wordFault(catalog, fault).cause;
    return { path, message: cause, cause };
  });
}
