import { ApolloLink } from '@apollo/client';
import { Subject, tap } from 'rxjs';
import { valueAt } from './json';

/** To someone who is signed out, the API gives null for whatever they ask, and refuses whatever they do. */
export function mayBeSignedOut({ data, errors = [] }: ApolloLink.Result): boolean {
  const answers = Object.values(data ?? {});
  const codes = [
    ...errors.map((error) => error.extensions?.code),
    ...answers.map((payload) => valueAt(payload, ['errors', 0, 'code'])),
  ];
  return answers.includes(null) || codes.includes('UNAUTHENTICATED');
}

/** The name of each operation whose answer may mean that the session has ended. */
export const refusals = new Subject<string | undefined>();

export const noteRefusals = new ApolloLink((operation, forward) =>
  forward(operation).pipe(tap((result) => mayBeSignedOut(result) && refusals.next(operation.operationName))),
);
