import { otherSide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import type { Aligner } from '../../nlp/alignment/Aligner.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { isActive, variantTexts } from '../../nlp/terms/entry.ts';
import { NOBODY } from '../../project/Annotators.ts';
import { upToDateCorpus } from '../../project/corpusModel.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { corpusStamp } from '../../project/storedModels.ts';
import type { ReadContext } from '../context.ts';
import { digestOf } from './metrics/digest.ts';
import { alignmentResource } from './terms/core/aligned.ts';
import type { Resource } from './terms/core/termCat.ts';
import { synonyms } from './wordNet.ts';

/** What comes with the app for output in this language. */
export function builtInResources(language: Language): Resource[] {
  return language.profile.wordNet ? [{ name: 'WordNet', alternatives: ({ target }) => synonyms(target) }] : [];
}

const digests = new ProjectCache<Record<'glossaries' | 'text', string>>();

/** Name the glossaries, and all the text that the aligner learns from, in a signature. */
function digestsOf(project: Project): Record<'glossaries' | 'text', string> {
  return digests.get(project, { stamp: `${corpusStamp(project)} ${project.pairs.correctionsStamp()}` }, () => {
    const entries = project.termbankOf(NOBODY).activeBatches();
    const glossaries = digestOf(
      [...entries].flat().map((entry) => SIDES.flatMap((side) => [entry[side], ...variantTexts(entry, side), ''])),
    );
    const texts = [project.pairs.batches(), project.learning.extraBatches()].map((batches) =>
      Array.from(batches, (batch: Sided<string>[]) => digestOf(batch.map(({ source, target }) => [source, target]))),
    );
    return { glossaries, text: digestOf([...texts, [glossaries, project.settings.tokenizer]]) };
  });
}

function glossaryResources(project: Project, into: Side): Resource[] {
  const termbank = project.termbankOf(NOBODY);
  if (!termbank.activeBatches().some(({ length }) => length > 0)) return [];
  const from = otherSide(into);
  const alternatives = ({ source }: Sided<string>): string[] =>
    termbank
      .withTerm(from, project.languages[from].key(source))
      .filter(isActive)
      .flatMap((entry) => [entry[into], ...(entry.glossary?.variants?.[into] ?? [])]);
  return [{ name: 'glossaries', digest: digestsOf(project).glossaries, alternatives }];
}

/** The project's resources for recognising wrong translations. Using them may train an aligner, which is slow. */
export function resourcesOf(context: ReadContext, into: Side): Resource[] {
  const { project } = context;
  let known: Aligner | undefined;
  const aligner = (): Aligner => (known ??= upToDateCorpus(context).analyser.corpus.aligner);
  const alignment = alignmentResource(
    { aligner, languages: project.languages, tokenizer: project.settings.tokenizer },
    into,
  );
  return [
    ...glossaryResources(project, into),
    ...builtInResources(project.languages[into]),
    { ...alignment, digest: digestsOf(project).text },
  ];
}
