import type { ComponentType } from 'react';
import type { Chord, KeyHelp } from '../ui/keys.ts';
import type { AppStore } from './AppStore.ts';
import type { Session } from './Session.ts';

export type ScreenName =
  | 'annotate'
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

export interface Destination {
  name: ScreenName;
  title: string;
  /** Listed under "Tools", not in the bar itself. */
  tool?: boolean;
  count?: (session: Session) => number;
}

/** The first nine are reached with Alt and their number. */
export const NAVIGATION: Destination[] = [
  { name: 'annotate', title: 'Annotate' },
  { name: 'pairs', title: 'Sentences' },
  { name: 'checkup', title: 'Check-up', count: (session) => session.findingCount },
  { name: 'termbank', title: 'Termbank' },
  { name: 'progress', title: 'Progress' },
  { name: 'agreement', title: 'Agreement', tool: true },
  { name: 'team', title: 'Team', tool: true },
  { name: 'adjudication', title: 'Adjudication', tool: true },
  { name: 'evaluation', title: 'Evaluation', tool: true },
  { name: 'judgement', title: 'Manual judgement', tool: true },
  { name: 'find', title: 'Find terms', tool: true },
  { name: 'memory', title: 'Translation memory', tool: true },
];

export function chordFor(destination: Destination): Chord | undefined {
  const number = NAVIGATION.indexOf(destination) + 1;
  return number <= 9 ? `Alt+${number}` : undefined;
}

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

export async function loadScreen(name: ScreenName): Promise<Screen> {
  return modules[`../${name}/screen.tsx`]!();
}
