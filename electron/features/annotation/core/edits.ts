import type { Edit } from '../../../../shared/commands/annotation.ts';
import { UserError } from '../../../../shared/errors.ts';
import {
  bySide,
  isBlank,
  type Annotation,
  type Decision,
  type Place,
  type Side,
  type Sided,
  type Term,
  type Verdict,
} from '../../../../shared/model.ts';
import { checkedPlace, markAt, placeOf, samePlace } from '../../../../shared/text/spans.ts';
import { tidyVariants } from '../../../../shared/text/variants.ts';

/** An edit sent by the page, or `dismiss`, which only the engine makes, to keep a finding from coming back. */
export type AnyEdit = Edit | { type: 'dismiss'; place: Place; about: 'pair' | 'edges' | 'rejection' };

/** Where edits were made: in the pair itself, in the check-up, or in the list of a term's other occurrences. */
export type Origin = 'screen' | 'checkup' | 'elsewhere';

/** Edits change this copy of the annotation in place. */
interface Draft {
  texts: Sided<string>;
  annotation: Annotation;
  /** Whether the decisions answer suggestions, as opposed to check-up findings. */
  offered: boolean;
}

function findTerm({ annotation }: Draft, place: Place): Term | undefined {
  return annotation.terms.find((term) => samePlace(placeOf(term), place));
}

function termAt(draft: Draft, place: Place): Term {
  const term = findTerm(draft, place);
  if (!term) throw new UserError('conflict', 'That term is no longer marked.');
  return term;
}

function dropDecisions({ annotation }: Draft, place: Place, drop: (decision: Decision) => boolean): void {
  annotation.decisions = annotation.decisions.filter((old) => !(samePlace(old.place, place) && drop(old)));
}

/** Replaces any earlier decision at the place. If that one answered a suggestion, the new one counts as doing so. */
function decide(
  draft: Draft,
  place: Place,
  about: 'pair' | 'edges' | 'rejection',
  verdict: Verdict,
  offered: boolean,
): void {
  const earlier = draft.annotation.decisions.find((old) => old.about === about && samePlace(old.place, place));
  dropDecisions(draft, place, (old) => old === earlier);
  draft.annotation.decisions.push({ about, place, verdict, offered: offered || earlier?.offered === true });
}

function decideVariants(
  draft: Draft,
  place: Place,
  side: Side,
  verdict: Verdict,
  variants: string[],
  offered: boolean,
): void {
  const answered = new Set(offered ? variants : []);
  for (const old of draft.annotation.decisions) {
    if (old.about !== 'variants' || old.side !== side || !samePlace(old.place, place)) continue;
    if (old.offered) for (const variant of old.variants) answered.add(variant);
    old.variants = old.variants.filter((variant) => !variants.includes(variant));
  }
  const record = (wasOffered: boolean): void => {
    const some = variants.filter((variant) => answered.has(variant) === wasOffered);
    draft.annotation.decisions.push({ about: 'variants', place, side, verdict, offered: wasOffered, variants: some });
  };
  record(true);
  // That a variant was added by hand needs no record: the term has it.
  if (verdict !== 'accept') record(false);
  dropDecisions(draft, place, (old) => old.about === 'variants' && old.variants.length === 0);
}

function mark(draft: Draft, place: Place): Term {
  const existing = findTerm(draft, place);
  if (existing) return existing;
  const term = bySide((side) => place[side] && markAt(draft.texts[side], place[side]));
  draft.annotation.terms.push(term);
  reconsider(draft, place);
  return term;
}

/** A suggestion that was declined and is then marked was wanted after all. */
function reconsider(draft: Draft, place: Place): void {
  dropDecisions(draft, place, (old) => old.about === 'pair' && !old.offered);
  for (const old of draft.annotation.decisions) {
    if (old.about === 'pair' && samePlace(old.place, place)) old.verdict = 'accept';
  }
}

function unmark(draft: Draft, place: Place): void {
  const term = termAt(draft, place);
  draft.annotation.terms = draft.annotation.terms.filter((other) => other !== term);
  dropDecisions(draft, place, (old) => old.about !== 'pair');
  decide(draft, place, 'pair', 'skip', false);
}

function move(draft: Draft, from: Place, to: Place): void {
  const term = termAt(draft, from);
  if (samePlace(from, to)) return;
  if (findTerm(draft, to)) throw new UserError('bad-input', 'Those words are marked as a pair already.');
  Object.assign(
    term,
    bySide((side) => {
      if (!to[side]) return null;
      const moved = markAt(draft.texts[side], to[side]);
      return { ...moved, variants: tidyVariants(term[side]?.variants ?? [], moved.text) };
    }),
  );
  for (const old of draft.annotation.decisions) {
    if (old.about === 'variants' && samePlace(old.place, from)) old.place = to;
  }
  reconsider(draft, to);
  decide(draft, from, 'pair', 'skip', false);
}

function setVariants(
  draft: Draft,
  place: Place,
  side: Side,
  change: (old: string[]) => string[],
): [added: string[], removed: string[]] {
  const marked = termAt(draft, place)[side];
  if (!marked) throw new UserError('usage', `The term has no ${side} side to give variants to.`);
  const old = marked.variants;
  marked.variants = tidyVariants(change(old), marked.text);
  return [marked.variants.filter((text) => !old.includes(text)), old.filter((text) => !marked.variants.includes(text))];
}

/** Empty fields are left out, so that equal annotations are stored alike. */
function setField<T extends object, Key extends keyof T>(owner: T, key: Key, value: T[Key] | undefined): void {
  if (value) owner[key] = value;
  else if (value !== undefined) delete owner[key];
}

function applyEdit(draft: Draft, edit: AnyEdit): void {
  const { annotation, texts, offered } = draft;
  if (edit.type === 'note') return setField(annotation, 'note', edit.note.trim());
  if (edit.type === 'status') {
    annotation.status = edit.status;
    return setField(annotation, 'reason', edit.status === 'rejected' ? edit.reason?.trim() : '');
  }
  const place = checkedPlace(texts, edit.place);
  switch (edit.type) {
    case 'mark':
      return void mark(draft, place);
    case 'unmark':
      return unmark(draft, place);
    case 'move':
      return move(draft, place, checkedPlace(texts, edit.to));
    case 'describe': {
      const term = termAt(draft, place);
      setField(term, 'note', edit.note?.trim());
      setField(term, 'category', edit.category?.trim());
      return setField(term, 'unsure', edit.unsure);
    }
    case 'set-variants': {
      const [added, removed] = setVariants(draft, place, edit.side, () => edit.variants);
      decideVariants(draft, place, edit.side, 'accept', added, false);
      return decideVariants(draft, place, edit.side, 'skip', removed, false);
    }
    case 'decide-pair':
      if (edit.verdict === 'accept') mark(draft, place).suggested = true;
      else if (findTerm(draft, place)) unmark(draft, place);
      return decide(draft, place, 'pair', edit.verdict, offered);
    case 'decide-variants':
      if (edit.variants.length === 0) return;
      setVariants(draft, place, edit.side, (old) =>
        edit.verdict === 'accept' ? [...old, ...edit.variants] : old.filter((text) => !edit.variants.includes(text)),
      );
      return decideVariants(draft, place, edit.side, edit.verdict, edit.variants, offered);
    case 'dismiss':
      return decide(draft, place, edit.about, 'skip', false);
  }
}

/** Gives the annotation after the edits, or throws. What is removed counts as skipped, so it is not offered again. */
export function applyEdits(
  texts: Sided<string>,
  before: Annotation,
  edits: readonly AnyEdit[],
  origin: Origin,
): Annotation {
  const draft = { texts, annotation: structuredClone(before), offered: origin === 'screen' };
  for (const edit of edits) applyEdit(draft, edit);
  if (origin === 'screen') delete draft.annotation.carried;
  else if (origin === 'elsewhere' && isBlank(before)) draft.annotation.carried = true;
  return draft.annotation;
}
