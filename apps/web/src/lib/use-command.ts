import type { DocumentNode, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useAction, type Action } from './use-action';

type PayloadOf<Data> = NonNullable<Data[Exclude<keyof Data, '__typename'>]>;

export interface Command<Data, Input> extends Action {
  /** Resolves to the payload, or to undefined if it has errors or the request failed. */
  send: (input: Input) => Promise<PayloadOf<Data> | undefined>;
}

interface CommandOptions {
  /** Queries on the page that the mutation's own answer does not bring up to date. */
  refetch?: DocumentNode[];
  toastErrors?: boolean;
}

/** One mutation of the form `name(input: $input) { … errors { code message } }`. */
export function useCommand<Data extends object, Input>(
  mutation: TypedDocumentNode<Data, { input: Input }>,
  { refetch, toastErrors }: CommandOptions = {},
): Command<Data, Input> {
  const client = useApolloClient();
  const action = useAction({ toastErrors });
  const send = (input: Input): Promise<PayloadOf<Data> | undefined> =>
    action.run(async () => {
      const { data } = await client.mutate({ mutation, variables: { input } });
      // The change is made, so a failure to read it back is the query's to show, not this command's.
      if (refetch) await client.refetchQueries({ include: refetch }).catch(() => undefined);
      return Object.values(data ?? {})[0] as PayloadOf<Data>;
    });
  return { ...action, send };
}
