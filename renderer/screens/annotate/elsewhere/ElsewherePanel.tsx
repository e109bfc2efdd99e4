import type { ReactNode } from 'react';
import type { Elsewhere } from './Elsewhere.ts';

/** The offer to repeat a change, and the list of occurrences. */
export function ElsewherePanel(_: { elsewhere: Elsewhere }): ReactNode {
  return null;
}
