import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** An error, shown beside what caused it. A `mild` one is a warning, as for input that is only incomplete. */
export function Problem({ mild, children }: { mild?: boolean; children: ReactNode }): ReactNode {
  return (
    <div role="alert" className={mild ? 'problem mild' : 'problem'}>
      <CircleAlert aria-hidden />
      <div>{children}</div>
    </div>
  );
}
