import type { ReactNode } from 'react';
import type { AppStore } from '../app/AppStore.ts';
import { Button } from '../ui/Button.tsx';

export function Welcome({ app }: { app: AppStore }): ReactNode {
  return <Button onClick={app.openSample}>Open the sample</Button>;
}
