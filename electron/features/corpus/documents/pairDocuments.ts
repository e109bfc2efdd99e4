import type { Sentence } from '../../../../shared/documents.ts';
import type { Sided, Wording } from '../../../../shared/model.ts';
import { pairSentences, type Link } from '../../../nlp/alignment/sentences/pairSentences.ts';
import { vectorAt } from '../../../nlp/encoder/vectors.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import type { Annotator } from '../../../project/Annotators.ts';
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

function termsOf(project: Project, annotator: Annotator): Wording[] {
  const terms: Wording[] = [];
  for (const entries of project.termbankOf(annotator).activeBatches()) {
    for (const { source, target } of entries) terms.push({ source, target });
  }
  return terms;
}

/** Pairs the sentences of two documents, with the help of the termbank and the language model. */
export async function pairDocuments(
  sentences: Sided<readonly Sentence[]>,
  context: Pick<ReadContext, 'annotator' | 'options' | 'progress'>,
  { languages, project, settled = [], withModel = true }: Options,
): Promise<Link[]> {
  const encoder = withModel ? await encoderFor(context) : undefined;
  return pairSentences(sentences, {
    languages,
    settled,
    terms: project ? termsOf(project, context.annotator) : [],
    progress: (done) => context.progress(PAIRING, done),
    ...(encoder && {
      meanings: async (texts) => {
        const vectors = await encoder.meanings(texts, { step: (done) => context.progress(ENCODING, done) });
        return texts.map((_, n) => vectorAt(vectors, n));
      },
    }),
  });
}
