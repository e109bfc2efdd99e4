import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Hono } from 'hono';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { liesIn } from '../../features/Paths.ts';
import { explainFileError } from '../../formats/io/fileErrors.ts';
import { confine } from '../paths.ts';
import { refusal, success } from '../replies.ts';

/** Each file gets a folder to itself and keeps its name, which tells its format and appears in messages. */
async function freshPath(folder: string, name = ''): Promise<string> {
  if (basename(name) !== name || !confine(folder, name)) {
    throw new UserError('bad-input', `"${name}" cannot be used as a file name.`);
  }
  try {
    return join(await mkdtemp(join(folder, 'file-')), name);
  } catch (error) {
    throw explainFileError(error, 'write', join(folder, name));
  }
}

/** The place of a file within a folder that is being uploaded. */
async function pathWithin(exchange: string, folder: string, name = ''): Promise<string> {
  const path = liesIn(exchange, folder) && confine(folder, name);
  if (!path) throw new UserError('forbidden', `"${name}" does not lie in a folder that was uploaded.`);
  await makeFolder(dirname(path));
  return path;
}

async function makeFolder(path: string): Promise<string> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw explainFileError(error, 'write', path);
  });
  return path;
}

/** `own` is what to remove if it fails. */
async function receive(body: Request['body'], path: string, own: string): Promise<void> {
  try {
    await pipeline(body ?? [], createWriteStream(path));
  } catch (error) {
    await rm(own, { recursive: true, force: true });
    const explained = explainFileError(error, 'write', path);
    if (explained instanceof UserError) throw explained;
    throw new UserError('bad-input', `${basename(path)} could not be copied: ${messageOf(error)}.`);
  }
}

/** RFC 8187, so that a name in any script survives. */
function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename*=UTF-8''${encoded}`;
}

async function send(path: string): Promise<Response> {
  const file = await stat(path).catch(() => null);
  if (!file?.isFile()) return refusal('not-found', `${basename(path)} is not there. Export it again.`);
  return new Response(Readable.toWeb(createReadStream(path)), {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Length': String(file.size),
      'Content-Disposition': attachment(basename(path)),
    },
  });
}

/** A page in a browser has no file paths, so its files pass through `folder`. */
export function exchangeRoutes(folder: string): Hono {
  return new Hono()
    .post('/api/upload', async (context) => {
      const { name, folder: within } = context.req.query();
      const path = within === undefined ? await freshPath(folder, name) : await pathWithin(folder, within, name);
      await receive(context.req.raw.body, path, within === undefined ? dirname(path) : path);
      return success(path);
    })
    .post('/api/folder', async (context) =>
      success(await makeFolder(await freshPath(folder, context.req.query('name')))),
    )
    .post('/api/outbox', async (context) => success(await freshPath(folder, context.req.query('name'))))
    .get('/api/download', (context) => {
      const path = context.req.query('path') ?? '';
      return liesIn(folder, path) ? send(path) : refusal('forbidden', 'Only exported files can be downloaded.');
    });
}
