export const DOWNLOADS_PATH = '/api/downloads';

export type DownloadName = 'catalog' | 'scenario' | 'demand' | 'run' | 'runs' | 'comparison';

/** A path on this server, to fetch with the same cookie or key as GraphQL. */
export function downloadUrl(
  name: DownloadName,
  format: string,
  parameters: Record<string, string | number | null | undefined>,
): string {
  const given = Object.entries(parameters).flatMap(([key, value]) =>
    value == null ? [] : [[key, String(value)]],
  );
  return `${DOWNLOADS_PATH}/${name}.${format}?${new URLSearchParams(given as [string, string][])}`;
}
