import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors.ts';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';

interface State {
  fault: string | null;
}

/** Keeps a fault in drawing from leaving an empty window. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { fault: null };

  static getDerivedStateFromError(error: unknown): State {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <div role="alert">
        <Empty title="Termloom could not show this screen">
          <p>All that was saved is safe.</p>
          <p className="muted">{this.state.fault}</p>
          <Button look="primary" onClick={() => location.reload()}>
            Try again
          </Button>
        </Empty>
      </div>
    );
  }
}
