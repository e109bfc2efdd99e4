import { otherSide, type Side, type Sided } from '../../../shared/model.ts';
import type { Aligner } from '../../nlp/alignment/Aligner.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { isActive } from '../../nlp/terms/entry.ts';
import { NOBODY } from '../../project/Annotators.ts';
import { upToDateCorpus } from '../../project/corpusModel.ts';
import type { Project } from '../../project/Project.ts';
import type { ReadContext } from '../context.ts';
import { alignmentResource } from './terms/core/aligned.ts';
import type { Resource } from './terms/core/termCat.ts';
import { synonyms } from './wordNet.ts';

/** What comes with the app for output in this language. */
export function builtInResources(language: Language): Resource[] {
  return language.base === 'en' ? [{ name: 'WordNet', alternatives: ({ target }) => synonyms(target) }] : [];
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
  return [{ name: 'glossaries', alternatives }];
}

/** The project's resources for recognising wrong translations. Using them may train an aligner, which is slow. */
export function resourcesOf(context: ReadContext, into: Side): Resource[] {
  const { project } = context;
  let known: Aligner | undefined;
  const aligner = (): Aligner => (known ??= upToDateCorpus(context).analyser.corpus.aligner);
  return [
    ...glossaryResources(project, into),
    ...builtInResources(project.languages[into]),
    alignmentResource({ aligner, languages: project.languages, tokenizer: project.settings.tokenizer }, into),
  ];
}
