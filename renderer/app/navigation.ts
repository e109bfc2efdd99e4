import type { Screen, ScreenName } from '../session/screen.ts';
import type { Session } from '../session/Session.ts';
import type { Chord } from '../ui/keys.ts';

interface Destination {
  name: ScreenName;
  title: string;
  chord: Chord;
  /** What a tool is for. */
  hint?: string;
  count?: (session: Session) => number;
  /** Absent for a screen that every project has. */
  isOffered?: (session: Session) => boolean;
}

/** The annotator's own screens, which stand in the bar. The keys follow the keyboard's top row. */
export const MAIN_SCREENS: Destination[] = [
  { name: 'annotate', title: 'Annotate', chord: 'Alt+1' },
  { name: 'pairs', title: 'Sentences', chord: 'Alt+2' },
  { name: 'checkup', title: 'Check-up', chord: 'Alt+3', count: (session) => session.findingCount },
  { name: 'termbank', title: 'Termbank', chord: 'Alt+4' },
  { name: 'progress', title: 'Progress', chord: 'Alt+5' },
  {
    name: 'review',
    title: 'Review',
    chord: 'Alt+r',
    count: ({ pairing }) => pairing.places,
    isOffered: ({ pairing }) => pairing.documents.length > 0,
  },
];

/** The groups of the Tools menu, each in the order of its work. */
export const TOOLS: Destination[][] = [
  [
    { name: 'team', title: 'Team', chord: 'Alt+6', hint: 'Annotators, their copies and the guidelines' },
    { name: 'agreement', title: 'Agreement', chord: 'Alt+7', hint: 'How far the annotators agree' },
    { name: 'adjudication', title: 'Adjudication', chord: 'Alt+8', hint: 'Settle differences, and make the gold set' },
  ],
  [
    { name: 'evaluation', title: 'Evaluation', chord: 'Alt+9', hint: 'Score machine translation on the gold set' },
    { name: 'judgement', title: 'Manual judgement', chord: 'Alt+0', hint: 'Class translated terms yourself' },
  ],
  [
    { name: 'find', title: 'Find terms', chord: 'Alt+-', hint: 'Build a glossary from documents' },
    { name: 'memory', title: 'Translation memory', chord: 'Alt+=', hint: 'Look up similar sentences' },
  ],
];

export const NAVIGATION = [...MAIN_SCREENS, ...TOOLS.flat()];

export function offered(destinations: Destination[], session: Session | null): Destination[] {
  return destinations.filter(({ isOffered }) => !isOffered || (session && isOffered(session)));
}

// Found by name, and loaded when first shown.
const modules = import.meta.glob<Screen>('../screens/*/screen.tsx', { import: 'screen' });

export async function loadScreen(name: ScreenName): Promise<Screen> {
  return modules[`../screens/${name}/screen.tsx`]!();
}
