import { setUp } from './set-up.js';

await setUp({ alwaysBuild: true });
