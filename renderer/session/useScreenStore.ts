import { useEffect } from 'react';
import { remembered } from '../../shared/remembering.ts';
import type { Loader } from './Loader.ts';
import type { Session } from './Session.ts';

interface Reloadable {
  reload: () => Promise<void>;
  /** Its reads are abandoned when the screen is left, so that they never slow down annotating. */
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
  const stores = remembered(storesOfSession, session, () => new Map());
  const store = remembered(stores, Kind, () => new Kind(session)) as Store;
  // The reload starts after the queued edits. It is not awaited, so a slow one delays no later edit.
  useEffect(() => void session.enqueue(async () => void store.reload()), [session, store, session.version]);
  useEffect(() => store.loader?.abandon, [store]);
  return store;
}
