import type { AddressChanges } from '@/lib/use-address';

export const LEAST_COMPARED = 2;
export const MOST_COMPARED = 20;

export interface Selection {
  runIds: string[];
  baselineRunId: string | undefined;
}

export function selectionOf(runIds: readonly string[], baseline?: string | null): Selection {
  const distinct = [...new Set(runIds.filter(Boolean))];
  return { runIds: distinct, baselineRunId: distinct.find((id) => id === baseline) ?? distinct[0] };
}

/** What the address selects. What it leaves out comes from the saved comparison, if there is one. */
export function selectionIn(address: URLSearchParams, saved?: Selection): Selection {
  return selectionOf(
    address.get('runs')?.split(',') ?? saved?.runIds ?? [],
    address.get('baseline') ?? saved?.baselineRunId,
  );
}

export function isSameSelection(a: Selection, b: Selection): boolean {
  return a.baselineRunId === b.baselineRunId && a.runIds.join() === b.runIds.join();
}

export function addressOf(selection: Selection | undefined): AddressChanges {
  return { runs: selection?.runIds.join(), baseline: selection?.baselineRunId };
}
