'use client';

import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { createContext, useCallback, useContext, useRef, useState, type ReactNode } from 'react';
import { IconButton } from './button';

type ShowToast = (message: string, tone?: 'good' | 'bad') => void;

const ToastContext = createContext<ShowToast>(() => undefined);
const GOOD_NEWS_MS = 4000;

/** Confirms an action briefly. Failures stay until they are dismissed. */
export function useToast(): ShowToast {
  return useContext(ToastContext);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [toast, setToast] = useState<{ message: string; tone: 'good' | 'bad' }>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const show = useCallback<ShowToast>((message, tone = 'good') => {
    clearTimeout(timer.current);
    setToast({ message, tone });
    if (tone === 'good') timer.current = setTimeout(() => setToast(undefined), GOOD_NEWS_MS);
  }, []);

  return (
    <ToastContext value={show}>
      {children}
      <div
        aria-live="polite"
        className="pointer-events-none fixed inset-x-4 top-4 z-50 flex justify-center print:hidden"
      >
        {toast && (
          <div className="flex min-h-10 max-w-lg items-center gap-2 rounded-lg border bg-surface px-3 py-1.5 shadow-raised">
            {toast.tone === 'good' ? (
              <CircleCheck className="text-good" />
            ) : (
              <CircleAlert className="text-bad" />
            )}
            <p className="min-w-0">{toast.message}</p>
            {toast.tone === 'bad' && (
              <IconButton
                icon={X}
                label="Dismiss"
                small
                className="pointer-events-auto"
                onClick={() => setToast(undefined)}
              />
            )}
          </div>
        )}
      </div>
    </ToastContext>
  );
}
