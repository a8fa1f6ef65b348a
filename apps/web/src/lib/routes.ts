const team = (teamId: string): string => `/teams/${teamId}`;

/** Every page's address, in one place. */
export const routes = {
  signIn: (next?: string | null): string => (next ? `/sign-in?next=${encodeURIComponent(next)}` : '/sign-in'),
  signUp: (next?: string | null): string => (next ? `/sign-up?next=${encodeURIComponent(next)}` : '/sign-up'),
  apiExplorer: (): string => '/graphql',
  scenarios: (teamId: string): string => `${team(teamId)}/scenarios`,
  gallery: (teamId: string): string => `${team(teamId)}/scenarios/new`,
  newScenario: (teamId: string, kind: string): string => `${team(teamId)}/scenarios/new/${kind}`,
  scenario: (teamId: string, id: string): string => `${team(teamId)}/scenarios/${id}`,
  runs: (teamId: string): string => `${team(teamId)}/runs`,
  run: (teamId: string, id: string): string => `${team(teamId)}/runs/${id}`,
  batches: (teamId: string): string => `${team(teamId)}/batches`,
  batch: (teamId: string, id: string): string => `${team(teamId)}/batches/${id}`,
  costModel: (teamId: string): string => `${team(teamId)}/batches/cost-model`,
  comparisons: (teamId: string): string => `${team(teamId)}/comparisons`,
  comparison: (teamId: string, id: string): string => `${team(teamId)}/comparisons/${id}`,
  compare: (teamId: string, runIds: readonly string[]): string =>
    `${team(teamId)}/comparisons/new?runs=${runIds.join()}`,
  inbox: (teamId: string): string => `${team(teamId)}/inbox`,
  thread: (teamId: string, id: string): string => `${team(teamId)}/threads/${id}`,
  catalogs: (teamId: string): string => `${team(teamId)}/catalogs`,
  catalog: (teamId: string, id: string): string => `${team(teamId)}/catalogs/${id}`,
  settings: (teamId: string): string => `${team(teamId)}/settings`,
  account: (teamId: string): string => `${team(teamId)}/account`,
};

/** Where to go after signing in: the page that was asked for, but never another site. */
export function localPath(next: string | null): string {
  const here = 'http://localhost';
  if (!next?.startsWith('/') || !URL.canParse(next, here)) return '/';
  const url = new URL(next, here);
  return url.origin === here && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
