import type { CommandName, Input, Output } from '../../shared/commands/index.ts';
import { UserError } from '../../shared/errors.ts';
import type { AppEvent, Call, Reply } from '../../shared/protocol.ts';

export type Scope = Pick<Call, 'project' | 'annotator' | 'job'>;

/** Gives the reply's value, or throws its error. */
export async function post<Value>(route: string, body: BodyInit): Promise<Value> {
  let reply: Reply<Value>;
  try {
    reply = (await (await fetch(route, { method: 'POST', body })).json()) as Reply<Value>;
  } catch {
    throw new UserError('disconnected', 'Termloom is not answering. Start it again; all that was saved is safe.');
  }
  if (!reply.ok) throw new UserError(reply.error.code, reply.error.message);
  return reply.value;
}

export function call<Name extends CommandName>(
  command: Name,
  input: Input<Name>,
  scope: Scope = {},
): Promise<Output<Name>> {
  return post('/api/call', JSON.stringify({ command, input, ...scope } satisfies Call));
}

let events: EventSource | undefined;

/** Gives the function that stops listening. All share one stream, as a browser allows few connections to a host. */
export function listen(onEvent: (event: AppEvent) => void): () => void {
  const stream = (events ??= new EventSource('/api/events'));
  const listener = (message: MessageEvent<string>): void => onEvent(JSON.parse(message.data) as AppEvent);
  stream.addEventListener('message', listener);
  return () => stream.removeEventListener('message', listener);
}
