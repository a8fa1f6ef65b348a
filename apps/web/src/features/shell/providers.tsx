'use client';

import { ApolloProvider } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { createApolloClient } from '@/lib/apollo';
import { ToastProvider } from '@/ui/toast';

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createApolloClient);
  return (
    <ApolloProvider client={client}>
      <ToastProvider>{children}</ToastProvider>
    </ApolloProvider>
  );
}
