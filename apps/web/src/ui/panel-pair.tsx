import type { ReactNode } from 'react';

/** Panels side by side where there is room for that. A lone one takes the whole width. */
export function PanelPair({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(27rem,100%),1fr))] gap-4 empty:hidden">
      {children}
    </div>
  );
}
