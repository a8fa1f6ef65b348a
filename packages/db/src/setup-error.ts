/** Something about the machine or the settings that the operator must mend. The message is one plain sentence. */
export class SetupError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
