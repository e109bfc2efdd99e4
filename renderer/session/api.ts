import type { CommandName, Input, Output } from '../../shared/commands/index.ts';
import { UserError } from '../../shared/errors.ts';
import type { AppEvent, Call, Reply } from '../../shared/protocol.ts';

export type Scope = Pick<Call, 'project' | 'annotator' | 'job' | 'id'>;

const MILLISECONDS_BEFORE_RETRIES = [100, 400];

/** The host itself gave no reply, so the same call may be sent again under its id. */
export class NoReply extends UserError {
  constructor() {
    super('disconnected', 'Termloom is not answering. Start it again; all that was saved is safe.');
  }
}

/** Gives the reply's value, or throws its error. */
export async function post<Value>(route: string, body: BodyInit, retries: number[] = []): Promise<Value> {
  let reply: Reply<Value>;
  try {
    reply = (await (await fetch(route, { method: 'POST', body })).json()) as Reply<Value>;
  } catch {
    if (retries.length === 0) throw new NoReply();
    await new Promise((resolve) => setTimeout(resolve, retries[0]));
    return post(route, body, retries.slice(1));
  }
  if (!reply.ok) throw UserError.from(reply.error);
  return reply.value;
}

export function call<Name extends CommandName>(
  command: Name,
  input: Input<Name>,
  scope: Scope = {},
  retries = MILLISECONDS_BEFORE_RETRIES,
): Promise<Output<Name>> {
  const body = JSON.stringify({ command, input, id: crypto.randomUUID(), ...scope } satisfies Call);
  return post('/api/call', body, retries);
}

let events: EventSource | undefined;
let listeners = 0;

/**
 * Gives the function that stops listening. A browser allows six connections to a host, for all its tabs together, so
 * listeners share one stream, which is open only while there are any.
 */
export function listen(onEvent: (event: AppEvent) => void): () => void {
  const stream = (events ??= new EventSource('/api/events'));
  const listener = (message: MessageEvent<string>): void => onEvent(JSON.parse(message.data) as AppEvent);
  stream.addEventListener('message', listener);
  listeners++;
  return () => {
    stream.removeEventListener('message', listener);
    if (--listeners > 0) return;
    stream.close();
    events = undefined;
  };
}
