import type { ComponentType } from 'react';
import type { KeyHelp } from '../ui/keys.ts';
import type { AppStore } from './AppStore.ts';
import type { Session } from './Session.ts';

export type ScreenName = 'annotate' | 'pairs' | 'checkup' | 'termbank' | 'progress';

export interface ScreenProps {
  app: AppStore;
  session: Session;
}

/** What each `renderer/<screen>/screen.tsx` exports as `screen`. */
export interface Screen {
  View: ComponentType<ScreenProps>;
  keys: KeyHelp[];
}

// Found by name, and loaded when first shown.
const modules = import.meta.glob<Screen>('../*/screen.tsx', { import: 'screen' });

export function loadScreen(name: ScreenName): Promise<Screen> {
  return modules[`../${name}/screen.tsx`]!();
}
