import { pipeline } from 'node:stream/promises';
import { MEDIA_TYPES } from '@redoubt/tables';
import express, { type Router } from 'express';
import { contextOf } from '../http/context.js';
import { assertStorable } from '../input.js';
import { downloads } from './downloads.js';

/** A user's words as a file's name on any system. */
function fileName(title: string): string {
  const plain = title.replace(/[\p{C}\\/:*?"<>|%]+/gu, ' ').replace(/\s+/g, ' ');
  return [...plain.replace(/^[. ]+/, '')].slice(0, 100).join('').trim() || 'Redoubt';
}

export function downloadRoutes(): Router {
  const router = express.Router();
  for (const [name, download] of Object.entries(downloads)) {
    for (const format of download.formats) {
      router.get(`/${name}.${format}`, async (request, response) => {
        const parameters = new URLSearchParams(request.url.slice(request.path.length));
        assertStorable([...parameters.values()]);
        const { title, body } = await download.make(contextOf(response), format, parameters);
        response.attachment(`${fileName(title)}.${format}`);
        response.type(format === 'json' ? 'json' : MEDIA_TYPES[format]);
        if (typeof body === 'string' || body instanceof Uint8Array) response.end(body);
        else await pipeline(body, response);
      });
    }
  }
  return router;
}
