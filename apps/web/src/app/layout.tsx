import '@fontsource-variable/inter';
import './globals.css';
import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Providers } from '@/features/shell/providers';

export const metadata: Metadata = {
  title: { default: 'Redoubt', template: '%s · Redoubt' },
  description: 'Design plants that must keep running: least-cost redundancy, with a proof.',
};

// Reading a cookie also makes every page render on request, which the content policy's nonce needs.
export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = (await cookies()).get('theme')?.value;
  return (
    <html lang="en" data-theme={theme}>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
