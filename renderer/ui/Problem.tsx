import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button.tsx';

/** An error, shown beside what caused it. It is `mild` where the user may just be half-way. */
export function Problem({ mild, children }: { mild?: boolean; children: ReactNode }): ReactNode {
  return (
    <div role="alert" className={mild ? 'problem mild' : 'problem'}>
      <CircleAlert aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** Why something could not be loaded, with a way to ask for it again. */
export function Failure({ message, onRetry }: { message: string; onRetry: () => void }): ReactNode {
  return (
    <Problem>
      {message}{' '}
      <Button small onClick={onRetry}>
        Try again
      </Button>
    </Problem>
  );
}
