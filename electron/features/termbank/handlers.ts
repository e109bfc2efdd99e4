import type { ConcordanceRow } from '../../../shared/commands/annotation.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import type { TermbankEntry } from '../../../shared/commands/termbank.ts';
import { UserError } from '../../../shared/errors.ts';
import { bySide, SIDES, type Listing, type Side } from '../../../shared/model.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { idOf, isActive, keyOf, listingOf, variantsOf, type Entry } from '../../nlp/terms/entry.ts';
import { isPaired, wordingOf } from '../../nlp/terms/usage.ts';
import { entryStep, withRejected, withVariantsRejected } from '../../project/entrySteps.ts';
import { sameData, type Step } from '../../project/steps.ts';
import type { Context, Handlers } from '../context.ts';

function originOf({ glossary, own, usage, mined }: Entry): TermbankEntry['origin'] {
  if (glossary) return 'glossary';
  if (own.listing) return 'added';
  if (usage.marks > 0) return 'marked';
  return mined ? 'mined' : 'suggestion';
}

export function describeEntry(entry: Entry): TermbankEntry {
  const { source, target, glossary, own, usage } = entry;
  const listing = listingOf(entry);
  return {
    source,
    target,
    variants: bySide((side) => variantsOf(entry, side)),
    rejectedVariants: bySide((side) => own.rejectedVariants?.[side] ?? []),
    deprecated: bySide((side) => glossary?.deprecated?.[side] ?? []),
    marks: usage.marks,
    skips: usage.skips,
    origin: originOf(entry),
    aligned: entry.mined?.count,
    glossary: glossary?.glossary,
    state: own.rejected ? 'rejected' : 'active',
    definition: listing?.definition,
    note: listing?.note,
  };
}

function isAsSeen(entry: Entry | undefined, seen: NonNullable<Parsed<'termbank.save'>['seen']>): boolean {
  if (!entry) return false;
  const { definition, note, variants } = describeEntry(entry);
  const sameVariants = (side: Side): boolean =>
    sameData(variants[side].map(({ text }) => text).toSorted(), seen.variants[side].toSorted());
  return definition === seen.definition && note === seen.note && SIDES.every(sameVariants);
}

function* saveSteps({ project, annotator }: Context, input: Parsed<'termbank.save'>): Generator<Step> {
  const { wording, replaces } = input;
  const termbank = project.termbankOf(annotator);
  const key = keyOf(wording, project.languages);
  if (SIDES.some((side) => key[side] === '')) throw new UserError('bad-input', 'Both sides of a pair need a word.');
  const existing = termbank.get(key);
  const replaced = replaces && termbank.get(keyOf(replaces, project.languages));
  if (input.seen && !isAsSeen(replaced, input.seen)) {
    const advice = 'Copy what you typed, cancel, and edit it again.';
    throw new UserError('conflict', `This entry was changed elsewhere meanwhile. ${advice}`);
  }
  const reworded = replaced && idOf(replaced.key) !== idOf(key);
  if (existing && isActive(existing) && (!replaced || reworded)) {
    throw new UserError(
      'bad-input',
      `The termbank has “${existing.source}” = “${existing.target}” already. Edit that entry.`,
    );
  }
  if (reworded) {
    if (replaced.usage.marks > 0) {
      throw new UserError('bad-input', 'This pair is marked in sentences, so its words cannot change. Add a new pair.');
    }
    // The glossary is everyone's, so its entry is rejected for this annotator, not changed.
    yield entryStep(project, annotator, replaces, () =>
      withRejected({}, (replaced.glossary ?? replaced.mined) !== undefined),
    );
  }

  const variants = bySide((side) => tidyVariants(input.variants[side], wording[side]));
  const listing: Listing = {
    glossary: existing?.glossary?.glossary,
    // Variants known only from marks stay unlisted. Otherwise saving a note would make every rare variant a usual one.
    variants: bySide((side) => {
      const listed = existing && listingOf(existing)?.variants[side];
      return variants[side].filter((text) => listed?.includes(text) || !existing?.usage.variants[side].has(text));
    }),
    definition: input.definition?.trim() || undefined,
    note: input.note?.trim() || undefined,
  };
  const step = entryStep(project, annotator, wording, (old) => {
    let data = withRejected({ ...old, listing }, old.rejected === true && replaced !== undefined && !reworded);
    for (const side of SIDES) {
      const had = existing ? variantsOf(existing, side).map(({ text }) => text) : [];
      data = withVariantsRejected(withVariantsRejected(data, side, had, true), side, variants[side], false);
    }
    return data;
  });
  yield { ...step, after: { ...step.after, wording } };
}

export const handlers: Handlers<'termbank'> = {
  'termbank.list'(query, { project, annotator }) {
    const { total, rows } = project.termbankOf(annotator).list(query);
    return { total, rows: rows.map(describeEntry) };
  },

  'termbank.save'(input, context) {
    const { project, annotator } = context;
    const label = `${input.replaces ? 'Edit' : 'Add'} “${input.wording.source}”`;
    project.history.perform(annotator, label, saveSteps(context, input));
    return project.history.state(annotator);
  },

  'termbank.setState'({ wording, state, variant }, { project, annotator }) {
    const rejected = state === 'rejected';
    project.transaction(() => {
      const step = entryStep(project, annotator, wording, (old) =>
        variant ? withVariantsRejected(old, variant.side, [variant.text], rejected) : withRejected(old, rejected),
      );
      project.history.perform(annotator, `${rejected ? 'Reject' : 'Restore'} “${variant?.text ?? wording.source}”`, [
        step,
      ]);
    });
    return project.history.state(annotator);
  },

  'termbank.occurrences'({ wording, offset, limit }, { project, annotator }) {
    const key = keyOf(wording, project.languages);
    const numbers = project.annotations.marking(annotator, key);
    const rows = numbers.slice(offset, offset + limit).map((no): ConcordanceRow => {
      const { status, terms } = project.annotations.get(annotator, no);
      const same = terms
        .filter(isPaired)
        .filter((term) => idOf(keyOf(wordingOf(term), project.languages)) === idOf(key));
      const spans = same.flatMap((term) => term.source.spans);
      return { pair: project.pairs.get(no), status, spans, decided: 'marked', term: same[0]! };
    });
    return { total: numbers.length, rows };
  },
};
