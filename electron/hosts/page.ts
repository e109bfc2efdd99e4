import { readFile } from 'node:fs/promises';
import type { Handler } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { confine } from './paths.ts';
import { refusal } from './replies.ts';

/** Serves the built page, and nothing outside its folder. */
export function pageFiles(folder: string): Handler {
  return async (context) => {
    const name = context.req.path === '/' ? 'index.html' : context.req.path.slice(1);
    const file = confine(folder, name);
    const bytes = file ? await readFile(file).catch(() => null) : null;
    if (!bytes && name === 'index.html') return context.text('The page is not built. Run "npm run build".', 500);
    if (!bytes) return refusal('not-found', 'There is no such file.');
    return context.body(bytes, 200, {
      'Content-Type': getMimeType(name) ?? 'application/octet-stream',
      // Vite names each asset by its content.
      'Cache-Control': name.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-store',
    });
  };
}
