import { fileURLToPath } from 'node:url';

const sample = (name: string): string =>
  fileURLToPath(new URL(`../../packages/tables/samples/${name}`, import.meta.url));

/** The coal transport system's components and load curve, as spreadsheets. */
export const COAL_CATALOG = sample('catalog.csv');
export const COAL_DEMAND = sample('demand.csv');

export const PUMPS = {
  currency: 'EUR',
  categories: [
    {
      name: 'Pumps',
      components: [
        { name: 'P-100', availability: 0.9, uses: { cost: 10 } },
        { name: 'P-200', availability: 0.95, uses: { cost: 16 } },
      ],
    },
    { name: 'Valves', components: [{ name: 'V-1', availability: 0.999, uses: { cost: 2 } }] },
  ],
};

/** A file for `setInputFiles`. */
export function fileOf(
  name: string,
  content: string | Buffer,
): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}
