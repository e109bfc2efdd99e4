import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** An error, shown beside what caused it. */
export function Problem({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="alert" className="problem">
      <CircleAlert aria-hidden />
      <div>{children}</div>
    </div>
  );
}
