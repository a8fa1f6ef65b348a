import { quote, refuse } from '../problem/faults.js';
import type { Problem } from '../problem/schema.js';
import { antColony } from './ant-colony/ant-colony.js';
import { boundaryEvolution } from './boundary-evolution.js';
import { exact } from './exact/exact.js';
import { genetic } from './genetic.js';
import { genitor } from './genitor.js';
import { greedy } from './greedy/greedy.js';
import type { Method } from './method.js';
import { penaltyGenetic } from './penalty-genetic.js';
import { repairEvolution } from './repair-evolution.js';
import { tabuGenetic } from './tabu-genetic.js';
import { tabu } from './tabu.js';

export const methods: readonly Method[] = [
  exact,
  genetic,
  genitor,
  tabu,
  tabuGenetic,
  antColony,
  greedy,
  boundaryEvolution,
  repairEvolution,
  penaltyGenetic,
];

const idsOf = (list: readonly Method[]): string => list.map((method) => method.id).join(', ');

export function methodsFor(problem: Problem): Method[] {
  return methods.filter(
    (method) => method.kinds.includes(problem.kind) && (method.accepts?.(problem) ?? true),
  );
}

/** The method with this id, if it serves the problem. Else an `InvalidInputError` that says which do. */
export function chooseMethod(id: unknown, problem: Problem): Method {
  const method = methods.find((each) => each.id === id);
  if (!method) refuse(['method'], `there is no method ${quote(id)}: the methods are ${idsOf(methods)}`);
  const serving = methodsFor(problem);
  if (!serving.includes(method)) {
    refuse(
      ['method'],
      `${method.id} serves only ${method.serves}; this problem is served by ${idsOf(serving)}`,
    );
  }
  return method;
}
