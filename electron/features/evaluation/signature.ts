import type { MatchSettings } from '../../../shared/evaluation.ts';
import type { Sided } from '../../../shared/model.ts';
import { signature } from '../../../shared/signature.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { stemmerName } from '../../nlp/language/stemmers.ts';
import type { Resampling } from '../../nlp/statistics/bootstrap.ts';
import { version } from '../version.ts';
import type { Resource } from './terms/core/termCat.ts';

function signedName({ name, digest }: Pick<Resource, 'name' | 'digest'>): string {
  return `${name.toLowerCase().replace(/[\s|+]+/g, '-')}${digest ? `-${digest}` : ''}`;
}

/** Everything that a score depends on besides the texts. `languages.target` is the output's. */
export function signatureOf(
  languages: Sided<Language>,
  { match, spelling, seed, resamples }: MatchSettings & Partial<Resampling>,
  resources: readonly Pick<Resource, 'name' | 'digest'>[],
): string {
  return signature({
    termloom: version(),
    match,
    spelling: spelling ? 'yes' : 'no',
    direction: `${languages.source.base}-${languages.target.base}`,
    stemmer: stemmerName(languages.target.base),
    seed,
    resamples,
    resources: resources.map(signedName).join('+') || 'none',
  });
}
