import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentPolicy } from './content-policy.js';

export interface Pages {
  /** Answers any request with a page, an asset or the "not found" page. Mount it last. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

type CreateNextServer = (typeof import('next/dist/server/next.js'))['default'];

const packageFolder = fileURLToPath(new URL('..', import.meta.url));

/** Loads the built pages from this package's own folder, whatever the working folder is. */
export async function createPages(): Promise<Pages> {
  if (!existsSync(join(packageFolder, '.next', 'BUILD_ID'))) {
    throw new Error('The pages are not built yet: run `npm run build`.');
  }
  const createNextServer = createRequire(import.meta.url)('next') as CreateNextServer;
  const app = createNextServer({ dir: packageFolder, dev: false, quiet: true });
  await app.prepare();
  const handleWithNext = app.getRequestHandler();

  return {
    handle(request, response) {
      const policy = contentPolicy(randomBytes(16).toString('base64'));
      // Next reads the nonce from the request's header, and puts it on the scripts that it writes.
      request.headers['content-security-policy'] = policy;
      response.setHeader('content-security-policy', policy);
      return handleWithNext(request, response);
    },
    close: () => app.close(),
  };
}
