import { useEffect } from 'react';
import type { Loader } from './Loader.ts';
import type { Session } from './Session.ts';

interface Reloadable {
  reload: () => Promise<void>;
  /** Abandoned when the screen is left, so that a tool never holds up annotating. */
  loader?: Loader;
}

const storesOfSession = new WeakMap<Session, Map<unknown, Reloadable>>();

/**
 * A screen's store. It lasts as long as the session, so the screen is found as it was left, and it reloads whenever
 * the screen is shown or the project changes. Call it from an observer.
 */
export function useScreenStore<Store extends Reloadable>(
  session: Session,
  Kind: new (session: Session) => Store,
): Store {
  const stores = storesOfSession.get(session) ?? new Map<unknown, Reloadable>();
  storesOfSession.set(session, stores);
  if (!stores.has(Kind)) stores.set(Kind, new Kind(session));
  const store = stores.get(Kind) as Store;
  // It waits for edits that are on their way, but a slow reload holds up no later one.
  useEffect(() => void session.inTurn(async () => void store.reload()), [session, store, session.version]);
  useEffect(() => store.loader?.abandon, [store]);
  return store;
}
