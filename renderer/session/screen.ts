import type { ComponentType } from 'react';
import type { KeyHelp } from '../ui/keys.ts';
import type { AppStore } from './AppStore.ts';
import type { Session } from './Session.ts';

export type ScreenName =
  | 'annotate'
  | 'review'
  | 'pairs'
  | 'checkup'
  | 'termbank'
  | 'progress'
  | 'agreement'
  | 'evaluation'
  | 'judgement'
  | 'find'
  | 'memory'
  | 'team'
  | 'adjudication';

export interface ScreenProps {
  app: AppStore;
  session: Session;
}

/** What each `renderer/screens/<screen>/screen.tsx` exports as `screen`. */
export interface Screen {
  View: ComponentType<ScreenProps>;
  keys: KeyHelp[];
}
