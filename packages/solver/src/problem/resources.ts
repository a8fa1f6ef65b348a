import { fieldsOf, itemsOf } from './loose.js';

/** The resources that a problem uses: `cost` first, then in order of appearance. Tolerates a draft. */
export function resourcesOf(document: unknown): string[] {
  const problem = fieldsOf(document);
  const subsystems = itemsOf(problem.subsystems);
  if (problem.kind === 'rate-allocation') return ['cost'];
  if (problem.kind === 'reliability-allocation') {
    const stated = (field: string): boolean => subsystems.some((each) => each[field] !== undefined);
    return ['cost', ...['weight', 'volume'].filter(stated)];
  }
  const names = new Set<string>();
  const collect = (uses: unknown): void => Object.keys(fieldsOf(uses)).forEach((name) => names.add(name));
  for (const subsystem of subsystems) {
    for (const version of itemsOf(subsystem.versions)) {
      collect(version.uses);
      if (version.parts) itemsOf(version.parts).forEach((part) => collect(part.uses));
    }
  }
  return names.delete('cost') ? ['cost', ...names] : [...names];
}
