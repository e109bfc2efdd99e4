import type { AppEvent, Call, Reply } from '../../shared/protocol.ts';

/** All that a host sees of the product. */
export interface Engine {
  /** Never throws: a failure is a reply. */
  call(call: Call): Promise<Reply>;
  /** Gives the function that stops listening. */
  onEvent(listener: (event: AppEvent) => void): () => void;
  /** Cancels running jobs and closes every project, leaving each a single file. Gives a warning for each that is not. */
  close(): Promise<string[]>;
}
