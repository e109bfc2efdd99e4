import type { SearchedText } from '../../../../shared/commands/finding.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, SIDES, type Side, type Sided, type Wording } from '../../../../shared/model.ts';
import { languageName } from '../../../../shared/text/languages.ts';
import { Notices } from '../../../formats/notices.ts';
import type { Handlers, ReadContext } from '../../context.ts';
import { encoderFor } from '../../languageModel.ts';
import { rankTerms, type RankedTerm } from '../extraction/core/extractTerms.ts';
import { usesToEncode } from '../extraction/core/usesToEncode.ts';
import { analyseSentences, readDocuments, type Document } from '../extraction/readDocuments.ts';
import { evenSample } from '../glossary/evenSample.ts';
import { mapTerms, type Opinion } from '../mapping/core/mapTerms.ts';
import { opinionOf } from '../mapping/opinion.ts';
import { rankPairs } from './core/rank.ts';
import { openSides, type OpenedSide } from './openSides.ts';

const SENTENCES_AT_ONCE = 200;
const MOST_TERMS = 8000;
const MOST_TERMBANK_PAIRS = 50_000;
/** With the language model, doubtful pairs are listed too, since the ranking then puts them last. Chosen on ACTER. */
const FOR_REVIEW = { leastShare: 0.5, leastScore: 0.15 };

async function findTerms(
  { project, progress }: ReadContext,
  side: Side,
  opened: OpenedSide | undefined,
  sample: readonly Wording[],
): Promise<{ terms: RankedTerm[]; text: SearchedText }> {
  const [tag, language] = [project.settings.languages[side], project.languages[side]];
  const name = languageName(tag);
  const report = (done: number): void => progress(`Reading the ${name} text`, done);
  const { files, notices = new Notices() } = opened ?? {};
  const documents: Document[] = files ? await readDocuments(files, tag, { notices, progress: report }) : [];
  if (!files) {
    const analysed: Document['sentences'] = [];
    for (let first = 0; first < sample.length; first += SENTENCES_AT_ONCE) {
      report(first / sample.length);
      const texts = sample.slice(first, first + SENTENCES_AT_ONCE).map((pair) => pair[side]);
      analysed.push(...analyseSentences(texts, language));
    }
    documents.push({ name, sentences: analysed });
  }
  const sentences = documents.flatMap((document) => document.sentences);
  if (sentences.length === 0) throw new UserError('bad-input', `There is no ${name} text to find terms in.`);

  progress(`Finding the ${name} terms`, null);
  const terms = rankTerms(documents, language).slice(0, MOST_TERMS);
  const text = {
    documents: files?.length ?? null,
    sentences: files ? sentences.length : sample.length,
    of: files ? sentences.length : project.pairs.count(),
    terms: terms.length,
    tagged: sentences.every(({ tokens }) => tokens.every((token) => token.tag !== undefined)),
    // The screen has its own words for a missing tagger, which it also needs for the project's sentences.
    notices: notices.list().filter(({ detail }) => detail !== 'no-tagger'),
  };
  return { terms, text };
}

/** The search works without the model too, so a damaged one is noted and stops nothing. */
async function askModel(
  context: ReadContext,
  ranked: Sided<RankedTerm[]>,
  corpus: readonly Wording[],
  notices: Notices,
): Promise<Opinion | undefined> {
  const { project, progress } = context;
  const place = SIDES.map((side) => languageName(project.settings.languages[side])).join(' or ');
  try {
    const encoder = await encoderFor(context);
    if (!encoder) return undefined;
    const terms = bySide((side) => {
      const uses = usesToEncode(ranked[side]);
      return ranked[side].map(({ extracted: { term } }, n) => ({ term, uses: uses[n] }));
    });
    return await opinionOf(encoder, { terms, languages: project.languages, corpus }, { progress, notices, place });
  } catch (error) {
    if (!(error instanceof UserError) || error.detail !== 'model-unusable') throw error;
    notices.add('The terms were paired without the language model', error.message, error.detail);
    return undefined;
  }
}

export const handlers: Handlers<'mining/finding/search'> = {
  async 'finding.search'({ documents }, context) {
    const { project, annotator, progress } = context;
    const opened = documents && (await openSides(documents, context));
    const sample = evenSample(() => project.pairs.batches(), progress);
    const found = {
      source: await findTerms(context, 'source', opened?.source, sample),
      target: await findTerms(context, 'target', opened?.target, sample),
    };
    const listed = project
      .termbankOf(annotator)
      .activeBatches()
      .flatMap((entries) => entries)
      .take(MOST_TERMBANK_PAIRS);
    const corpus = [...sample, ...evenSample(() => project.learning.extraBatches(), progress), ...listed];
    const notices = new Notices();
    const opinion = await askModel(
      context,
      bySide((side) => found[side].terms),
      corpus,
      notices,
    );
    found.target.text.notices.push(...notices.list());
    const terms = bySide((side) => found[side].terms.map(({ extracted }) => extracted));
    const mappings = mapTerms(
      bySide((side) => terms[side].map(({ term }) => term)),
      project.languages,
      { corpus, opinion, ...(opinion && FOR_REVIEW), progress: (done) => progress('Pairing the terms', done) },
    );
    return { texts: bySide((side) => found[side].text), pairs: rankPairs(terms, mappings, opinion?.trust) };
  },
};
