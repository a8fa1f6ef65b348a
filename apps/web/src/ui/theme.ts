import { useSyncExternalStore } from 'react';

export type ThemeChoice = 'system' | 'light' | 'dark';

const YEAR_SECONDS = 365 * 24 * 3600;
const systemIsDark = (): MediaQueryList => window.matchMedia('(prefers-color-scheme: dark)');

function subscribe(notify: () => void): () => void {
  const media = systemIsDark();
  const observer = new MutationObserver(notify);
  media.addEventListener('change', notify);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    media.removeEventListener('change', notify);
    observer.disconnect();
  };
}

function readChoice(): ThemeChoice {
  const { theme } = document.documentElement.dataset;
  return theme === 'light' || theme === 'dark' ? theme : 'system';
}

/** Kept in a cookie, so that the server writes the right colours into the first paint. */
export function chooseTheme(choice: ThemeChoice): void {
  document.documentElement.dataset.theme = choice;
  document.cookie = `theme=${choice}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function useThemeChoice(): ThemeChoice {
  return useSyncExternalStore(subscribe, readChoice, () => 'system');
}

export function useIsDark(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => (readChoice() === 'system' ? systemIsDark().matches : readChoice() === 'dark'),
    () => false,
  );
}
