import type { ReactNode } from 'react';
import type { SystemInfo } from '../../../shared/commands/evaluation.ts';

export function SystemOptions({ systems }: { systems: readonly SystemInfo[] }): ReactNode {
  return systems.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}
