import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { placeKey } from '../../../shared/text/spans.ts';
import { awaitsAnswer } from '../../components/marking/items.ts';
import { Kbd } from '../../ui/Kbd.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';

interface Props {
  store: AnnotateStore;
}

const EDGES = { 'source edges': '‹1 2› ‹3 4›', 'target edges': '‹7 8› ‹9 0›' };
const SHAPING = 'A label brings the nearer edge to its word. Two in a row select from one to the other.';

function Keys({ lead, keys }: { lead: string; keys: Record<string, string> }): ReactNode {
  return (
    <>
      {lead && <span>{lead}</span>}
      {Object.entries(keys).map(([does, chord]) => (
        <span key={chord}>
          <Kbd chord={chord} /> {does}
        </span>
      ))}
    </>
  );
}

function selectionHint({ selection, languages, labels }: AnnotateStore): ReactNode {
  const keys = { ...EDGES, 'other side': 'Space' };
  if (selection.awaitsPart) return 'Select the further part of the term.';
  if (labels.on) {
    const isWhole = SIDES.every((side) => selection.place[side]);
    return <Keys lead={isWhole ? SHAPING : 'Type the label of its counterpart.'} keys={EDGES} />;
  }
  if (selection.moving) return <Keys lead="Drag an edge, or select the words anew." keys={keys} />;
  if (selection.guess) {
    return <Keys lead={`The ${languageName(languages[selection.guess.side])} words are a guess.`} keys={keys} />;
  }
  const missing = SIDES.find((side) => !selection.place[side]);
  const lead = missing
    ? `Now select its counterpart in the ${languageName(languages[missing])} sentence.`
    : 'Both sides are selected.';
  return <Keys lead={lead} keys={{ ...keys, concordance: 'c' }} />;
}

const Hint = observer(function Hint({ store }: Props): ReactNode {
  const { selection, active, pointing, labels } = store;
  if (labels.typed) return <Keys lead="Type the label’s second letter." keys={{ back: 'Escape' }} />;
  if (selection.pending) return selectionHint(store);
  const labelling: Record<string, string> = labels.on ? { 'hide the labels': 'Escape' } : { 'point by keys': 'Space' };
  const declining = { skip: 's', reject: 'r' };
  if (pointing.preview.length > 0) {
    const keys = { ...(active?.suggestion && active.key === placeKey(pointing.preview[0]!) && declining), ...EDGES };
    if (SIDES.some((side) => !pointing.preview[0]![side])) {
      const lead = pointing.byKeys ? 'Type the label of its counterpart.' : 'Click to select it, then its counterpart.';
      return <Keys lead={lead} keys={EDGES} />;
    }
    if (!pointing.byKeys) return <Keys lead="Click to mark this pair, or drag to select exactly." keys={keys} />;
    return <Keys lead={labels.on ? SHAPING : 'Not marked yet.'} keys={keys} />;
  }
  if (active?.suggestion) {
    const keys = { ...declining, ...(!labels.on && { next: 'j' }), ...EDGES, ...labelling };
    return <Keys lead={labels.on ? 'Type any word’s label.' : 'Click any word to mark its pair.'} keys={keys} />;
  }
  if (!active) return <Keys lead="" keys={{ ...labelling, 'all keys': '?' }} />;
  const keys = { 'other occurrences': 'd', variants: 'v', note: 't', unsure: 'u', remove: 'Delete' };
  return (
    <Keys lead="" keys={{ ...(awaitsAnswer(active) && { 'accept ticked': 'y' }), ...keys, ...EDGES, ...labelling }} />
  );
});

/** One line on what can be done next. In a field or on a tick the keys mean something else, and the style shows that line. */
export function Hints({ store }: Props): ReactNode {
  return (
    <>
      <p className="next-step muted">
        <Hint store={store} />
      </p>
      <p className="next-step in-field muted">
        <Keys
          lead="What you type is saved when you leave the field."
          keys={{ save: 'Enter', 'back to the sentences': 'Escape' }}
        />
      </p>
      <p className="next-step on-tick muted">
        <Keys
          lead="Unticked variants are skipped here."
          keys={{ tick: 'Space', next: 'ArrowRight', 'reject everywhere': 'Delete', 'back to the sentences': 'Escape' }}
        />
      </p>
    </>
  );
}
