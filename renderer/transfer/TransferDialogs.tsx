import type { ReactNode } from 'react';
import type { Session } from '../app/Session.ts';

export function TransferDialogs(_: { session: Session }): ReactNode {
  return null;
}
