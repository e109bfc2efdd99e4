import type { MatchSettings } from '../../shared/evaluation.ts';
import { otherSide, type Side, type Sided } from '../../shared/model.ts';
import { isActive } from '../annotation/core/entry.ts';
import type { ReadContext } from '../engine/context.ts';
import { version } from '../engine/version.ts';
import type { Language } from '../language/Language.ts';
import { stemmerName } from '../language/stemmers.ts';
import { upToDateCorpus } from '../learning/corpusModel.ts';
import type { Aligner } from '../mining/alignment/core/Aligner.ts';
import { NOBODY } from '../project/Annotators.ts';
import type { Project } from '../project/Project.ts';
import type { Resampling } from '../statistics/core/bootstrap.ts';
import { alignmentResource } from './terms/core/aligned.ts';
import type { Resource } from './terms/core/termCat.ts';
import { synonyms } from './wordNet.ts';

export const RESAMPLES = 1000;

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

/** What a project knows of wrong words, for systems that translate into that side. For lanes. */
export function resourcesOf(context: ReadContext, into: Side): Resource[] {
  const { project } = context;
  let known: Aligner | undefined;
  const aligner = (): Aligner => (known ??= upToDateCorpus(context).reader.corpus.aligner);
  return [
    ...glossaryResources(project, into),
    ...builtInResources(project.languages[into]),
    alignmentResource({ aligner, languages: project.languages, tokenizer: project.settings.tokenizer }, into),
  ];
}

function signedName({ name, digest }: Pick<Resource, 'name' | 'digest'>): string {
  return `${name.toLowerCase().replace(/[\s|+]+/g, '-')}${digest ? `-${digest}` : ''}`;
}

/** Everything that a score depends on besides the texts. `languages.target` is the output's. */
export function signatureOf(
  languages: Sided<Language>,
  { match, spelling, seed, resamples }: MatchSettings & Partial<Resampling>,
  resources: readonly Pick<Resource, 'name' | 'digest'>[],
): string {
  return Object.entries({
    termloom: version(),
    match,
    spelling: spelling ? 'yes' : 'no',
    direction: `${languages.source.base}-${languages.target.base}`,
    stemmer: stemmerName(languages.target.base),
    seed,
    resamples,
    resources: resources.map(signedName).join('+') || 'none',
  })
    .filter(([, value]) => value !== undefined)
    .map((setting) => setting.join(':'))
    .join('|');
}
