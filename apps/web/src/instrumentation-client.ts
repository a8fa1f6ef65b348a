import { config } from 'zod/v4/core';

// Zod would otherwise try `new Function`, which the content policy forbids and the browser reports.
config({ jitless: true });
