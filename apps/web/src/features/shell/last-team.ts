import type { Team, Viewer } from './session';

const keyOf = (viewer: Viewer): string => `redoubt:team:${viewer.id}`;

// A browser may refuse its storage; the first team then stands in.
export function rememberTeam(viewer: Viewer, teamId: string): void {
  try {
    localStorage.setItem(keyOf(viewer), teamId);
  } catch {
    return;
  }
}

export function lastTeam(viewer: Viewer): Team | undefined {
  try {
    const id = localStorage.getItem(keyOf(viewer));
    return viewer.teams.find((team) => team.id === id) ?? viewer.teams[0];
  } catch {
    return viewer.teams[0];
  }
}
