import { CombinedGraphQLErrors, ServerError } from '@apollo/client/errors';

function messageInBody(body: string): string | undefined {
  try {
    const parsed = JSON.parse(body) as { message?: string; errors?: { message: string }[] };
    return parsed.errors?.[0]?.message ?? parsed.message;
  } catch {
    return undefined;
  }
}

/** One sentence for anything that a request can throw. */
export function describeFailure(error: unknown): string {
  if (CombinedGraphQLErrors.is(error)) return error.errors[0]?.message ?? error.message;
  if (ServerError.is(error)) {
    return messageInBody(error.bodyText) ?? `The server answered with status ${error.statusCode}. Try again.`;
  }
  // Each browser words a failed fetch differently.
  if (error instanceof TypeError && /fetch|network|load failed/i.test(error.message)) {
    return 'The server cannot be reached. Check your connection, and try again.';
  }
  return error instanceof Error ? error.message : 'Something went wrong. Try again.';
}
