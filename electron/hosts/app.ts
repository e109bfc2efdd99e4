import { Hono, type Context } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { streamSSE } from 'hono/streaming';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Call } from '../../shared/protocol.ts';
import { WORD_LISTS, WORD_LISTS_PATH } from '../../shared/text/words/lists.ts';
import type { Engine } from '../engine/engine.ts';
import { readWordList } from '../nlp/language/words/readWordList.ts';
import { onlyOnce } from './onlyOnce.ts';
import { pageFiles } from './page.ts';
import { refusal } from './replies.ts';

export interface AppOptions {
  engine: Pick<Engine, 'call' | 'onEvent'>;
  pageFolder: string;
  /** The host's own guards and routes, which come first. */
  host?: Hono;
}

const SELF = ["'self'"];
const NONE = ["'none'"];

/** The page loads only its own files, and can reach nothing but its host. */
const contentSecurityPolicy = {
  defaultSrc: NONE,
  scriptSrc: SELF,
  styleSrc: SELF,
  fontSrc: SELF,
  imgSrc: [...SELF, 'data:'],
  connectSrc: SELF,
  baseUri: NONE,
  formAction: NONE,
  frameAncestors: NONE,
};

/** Checks the envelope only: the engine checks each command's input. */
function isCall(body: unknown): body is Call {
  if (typeof body !== 'object' || body === null) return false;
  const { command, project, annotator, job, id } = body as Record<string, unknown>;
  const scope = [project, annotator, job, id];
  return typeof command === 'string' && scope.every((value) => value === undefined || typeof value === 'string');
}

function streamEvents(context: Context, engine: AppOptions['engine']): Response {
  return streamSSE(context, async (stream) => {
    const stopListening = engine.onEvent((event) => void stream.writeSSE({ data: JSON.stringify(event) }));
    const left = new Promise<void>((resolve) => stream.onAbort(resolve));
    // The headers are sent only with the first bytes.
    await stream.write(': listening\n\n');
    await left;
    stopListening();
  });
}

/** The page and its API, the same in the desktop window and on loopback. */
export function createApp({ engine, pageFolder, host = new Hono() }: AppOptions): Hono {
  const answer = onlyOnce((call) => engine.call(call));
  return new Hono()
    .use(secureHeaders({ contentSecurityPolicy, referrerPolicy: 'same-origin', strictTransportSecurity: false }))
    .route('/', host)
    .post('/api/call', async (context) => {
      const body: unknown = await context.req.json().catch(() => null);
      if (!isCall(body)) return refusal('usage', 'The request is not a call.');
      return new Response(await answer(body), { headers: { 'Content-Type': 'application/json' } });
    })
    .get('/api/events', (context) => streamEvents(context, engine))
    .get(`${WORD_LISTS_PATH}/:name`, (context) => {
      const name = WORD_LISTS.find((one) => one === context.req.param('name'));
      return name ? context.text(readWordList(name)) : context.notFound();
    })
    .get('*', pageFiles(pageFolder))
    .notFound(() => refusal('not-found', 'There is no such address.'))
    .onError((error) => refusal(error instanceof UserError ? error.code : 'internal', messageOf(error)));
}
