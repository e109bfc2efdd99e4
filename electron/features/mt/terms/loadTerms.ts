import type { TermsSource } from '../../../../shared/commands/markup.ts';
import type { Notice } from '../../../../shared/commands/transfer.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, type Sided } from '../../../../shared/model.ts';
import { tidyEntry } from '../../../formats/glossaryEntry.ts';
import { badInput } from '../../../formats/notices.ts';
import { openGlossary } from '../../../formats/sources.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { listingOf, variantTexts } from '../../../nlp/terms/entry.ts';
import type { ReadContext } from '../../context.ts';
import { onOneLine, swapSides, withoutDeprecated, type ListedPair, type TermPair } from './core/termPairs.ts';

export interface Terms {
  /** In the direction of translation. */
  languages: Sided<string>;
  /** The most marked pairs come first, and the others keep their order. */
  pairs: TermPair[];
  notices: Notice[];
}

interface Listed extends Terms {
  pairs: ListedPair[];
}

/** The pairs that MT may be given: none that is rejected, deprecated, or mined and not yet reviewed. */
export async function loadTerms({ glossary, reverse }: TermsSource, context: ReadContext): Promise<Terms> {
  const { languages, pairs, notices } = await (glossary ? fromFile(glossary, reverse, context) : fromProject(context));
  const matchers = bySide((side) => Language.of(languages[side]));
  const usable = withoutDeprecated(pairs, matchers)
    .map(onOneLine)
    .toSorted((a, b) => (b.marks ?? 0) - (a.marks ?? 0));
  if (!reverse) return { languages, pairs: usable, notices };
  const swapped = usable.map((pair) => ({ ...pair, ...swapSides(pair), variants: swapSides(pair.variants) }));
  return { languages: swapSides(languages), pairs: swapped, notices };
}

async function fromProject({ project, annotator }: ReadContext): Promise<Listed> {
  const entries = await project.snapshot(() => [...project.termbankOf(annotator).activeBatches()].flat());
  if (entries.length === 0) {
    throw new UserError('bad-input', 'The termbank has no term pairs. Mined pairs count only once they are accepted.');
  }
  const pairs = entries.map((entry) => ({
    source: entry.source,
    target: entry.target,
    marks: entry.usage.marks + (entry.glossary?.marks ?? 0) || undefined,
    variants: bySide((side) => variantTexts(entry, side)),
    deprecated: listingOf(entry)?.deprecated ?? entry.glossary?.deprecated,
  }));
  return { languages: project.settings.languages, pairs, notices: [] };
}

/** The languages that the user gives are those of the translation, so a reversed file has the target first. */
async function fromFile(
  { file, alternatives, languages: wanted }: NonNullable<TermsSource['glossary']>,
  reverse: boolean,
  context: ReadContext,
): Promise<Listed> {
  const languages = reverse ? swapSides(wanted) : wanted;
  const reading = { file, alternatives, reverse: false };
  const { inputs, batches, notices } = await openGlossary(reading, { languages }, context.paths);
  const pairs: ListedPair[] = [];
  for await (const records of batches) {
    context.progress('Reading the terms', inputs[0]!.fraction);
    for (const record of records) {
      const entry = tidyEntry(record, notices);
      if (entry) pairs.push(entry);
    }
  }
  if (pairs.length === 0) throw badInput(file, `there are no ${wanted.source}–${wanted.target} term pairs in it.`);
  return { languages, pairs, notices: notices.list() };
}
