import type { Sentence } from '../../../../shared/documents.ts';
import { bySide, type Sided, type Wording } from '../../../../shared/model.ts';
import { pairSentences, type Link } from '../../../nlp/alignment/sentences/pairSentences.ts';
import { vectorAt } from '../../../nlp/encoder/vectors.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { isActive, listingOf, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { entriesIn } from '../../../nlp/terms/matches.ts';
import type { Project } from '../../../project/Project.ts';
import type { ReadContext } from '../../context.ts';
import { encoderFor, ENCODING } from '../../languageModel.ts';

const PAIRING = 'Pairing sentences';

interface Options {
  languages: Sided<Language>;
  /** Its termbank helps, as the context's annotator sees it. */
  project?: Project | undefined;
  settled?: readonly Sided<number[]>[] | undefined;
  withModel?: boolean | undefined;
}

/** The entries whose source term the document may hold, with their listed synonyms. A termbank can be far larger. */
function termsIn(sentences: readonly Sentence[], termbank: TermbankLookup, tick: () => void): Wording[] {
  const entries = new Set<Entry>();
  for (const { text } of sentences) {
    tick();
    for (const entry of entriesIn(termbank.languages.source.keys(text), termbank)) entries.add(entry);
  }
  return [...entries].filter(isActive).flatMap((entry) => {
    const { source, target } = bySide((side) => [entry[side], ...(listingOf(entry)?.variants[side] ?? [])]);
    return source.flatMap((term) => target.map((translation) => ({ source: term, target: translation })));
  });
}

/** Pairs the sentences of two documents, with the help of the termbank and the language model. */
export async function pairDocuments(
  sentences: Sided<readonly Sentence[]>,
  context: Pick<ReadContext, 'annotator' | 'options' | 'progress'>,
  { languages, project, settled = [], withModel = true }: Options,
): Promise<Link[]> {
  const encoder = withModel ? await encoderFor(context) : undefined;
  const progress = (done: number): void => context.progress(PAIRING, done);
  return pairSentences(sentences, {
    languages,
    settled,
    terms: project ? termsIn(sentences.source, project.termbankOf(context.annotator), () => progress(0)) : [],
    progress,
    ...(encoder && {
      meanings: async (texts) => {
        const vectors = await encoder.meanings(texts, { step: (done) => context.progress(ENCODING, done) });
        return texts.map((_, n) => vectorAt(vectors, n));
      },
    }),
  });
}
