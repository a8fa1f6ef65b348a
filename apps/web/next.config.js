// Plain JavaScript, because the server reads this file at start-up, where no compiler is loaded.
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // Browsers ask for this whenever the icon's link is absent, as it is for a moment between two pages.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  images: { unoptimized: true },
  // The `typecheck` script does this; leaving it out keeps the first `npm start` short.
  typescript: { ignoreBuildErrors: true },
};
