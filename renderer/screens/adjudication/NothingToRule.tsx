import type { ReactNode } from 'react';
import type { GoldSummary } from '../../../shared/commands/gold.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import type { AdjudicationStore } from './AdjudicationStore.ts';

interface Props {
  session: Session;
  store: AdjudicationStore;
  summary: GoldSummary;
}

interface Advice {
  title: string;
  text: string;
  button: string;
  act: () => void;
}

const EMPTY_LISTS = {
  flagged: ['No ruling is flagged', 'A ruling is flagged when an annotator changes what it ruled on.'],
  ruled: ['No rulings yet', 'The differences that you rule on are kept here, to look at again or to change.'],
  variants: ['No gold term has variants', 'Those that do are listed here, so that you can strike a wrong one.'],
} as const;

function adviceFor({ session, store, summary }: Props): Advice {
  const { show, kind } = store.filter;
  const { annotators, counts, sentences } = summary;
  const showing = (list: typeof show) => (): void => store.setFilter({ show: list });
  const importing = { button: 'Import an annotator’s work…', act: () => session.openDialog('import-work') };
  if (kind && counts[show] > 0) {
    const text = 'There are differences of other classes.';
    return { title: 'Nothing of this class', text, button: 'Show all classes', act: showing(show) };
  }
  if (show !== 'open') {
    const [title, text] = EMPTY_LISTS[show];
    return { title, text, button: 'Show the open differences', act: showing('open') };
  }
  if (counts.flagged > 0) {
    const text = `The annotations have changed under ${plural(counts.flagged, 'ruling')}.`;
    return { title: 'No difference is open', text, button: 'Show the flagged rulings', act: showing('flagged') };
  }
  if (annotators.length === 0) {
    const text = 'Finish some sentences, or import the annotators’ work. Their differences will show here.';
    return { title: 'No finished work yet', text, ...importing };
  }
  if (annotators.length === 1) {
    const text = `The gold set is the finished work of ${annotators[0]}. Import a second annotator’s work, and their differences will show here.`;
    return { title: 'One annotator, so no differences', text, ...importing };
  }
  if (sentences === 0 && counts.ruled === 0) {
    const text = 'No sentence has been finished by two annotators. You can take in those that only one finished.';
    return {
      title: 'Nothing to compare yet',
      text,
      button: 'Choose the rule…',
      act: () => store.set({ choosingRule: true }),
    };
  }
  const exporting = { button: 'Export the gold set…', act: () => session.openDialog('export-gold') };
  return { title: 'No difference is open', text: 'The gold set is ready to export, with its data card.', ...exporting };
}

export function NothingToRule(props: Props): ReactNode {
  const { title, text, button, act } = adviceFor(props);
  return (
    <div className="spacer">
      <Empty title={title}>
        <p className="muted">{text}</p>
        <Button look="primary" onClick={act}>
          {button}
        </Button>
      </Empty>
    </div>
  );
}
