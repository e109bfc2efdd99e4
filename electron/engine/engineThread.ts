import type { AppEvent, Call } from '../../shared/protocol.ts';
import type { EngineOptions } from '../features/options.ts';
import type { Engine } from './engine.ts';
import { Thread, workerBeside } from './jobs/Thread.ts';

/** An engine in a worker thread of its own, so that SQLite never stalls the host. */
export function startEngineThread(options: EngineOptions): Engine {
  const thread = new Thread<Call | 'close', AppEvent>(workerBeside(import.meta.url, 'engineWorker'), options);
  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => listeners.forEach((listener) => listener(event));
  // The engine loads while the host and the page do.
  void thread.ask({ command: 'app.start', input: {} });
  if (options.initialProject) void thread.ask({ command: 'app.warmUp', input: {}, project: options.initialProject });
  return {
    call: (call) => thread.ask(call, emit),
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      const reply = thread.started ? await thread.ask('close') : undefined;
      await thread.stop();
      return reply?.ok ? (reply.value as string[]) : [];
    },
  };
}
