import type { MatchSettings } from '../../../shared/evaluation.ts';
import type { Sided } from '../../../shared/model.ts';
import { signature } from '../../../shared/signature.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { stemmerName } from '../../nlp/language/stemmers.ts';
import type { Resampling } from '../../nlp/statistics/bootstrap.ts';
import { version } from '../version.ts';
import { digestOf } from './metrics/digest.ts';
import type { GoldMark, GoldPair } from './terms/core/gold.ts';
import type { Resource } from './terms/core/termCat.ts';

function signedName({ name, digest }: Pick<Resource, 'name' | 'digest'>): string {
  return `${name.toLowerCase().replace(/[\s|+]+/g, '-')}${digest ? `-${digest}` : ''}`;
}

/** Raise it with any change to how terms are found or classed. */
const RULES = 3;

/** The same for one gold set in any form, whatever its ids and the order of a sentence's terms and variants. */
function goldDigest(gold: readonly GoldPair[]): string {
  const markKey = ({ spans, text, variants }: GoldMark): unknown => [spans ?? text, variants.toSorted()];
  const sentences = gold.flatMap((pair) => {
    const terms = pair.terms.flatMap(({ source, target }) =>
      source && target ? JSON.stringify([source.spans ?? source.text, markKey(target)]) : [],
    );
    return terms.length > 0 ? [[pair.source, pair.target, ...terms.toSorted()]] : [];
  });
  return digestOf(sentences);
}

/** Everything that a score depends on besides the output. `languages.target` is the output's. */
export function signatureOf(
  languages: Sided<Language>,
  { match, spelling, seed, resamples }: MatchSettings & Partial<Resampling>,
  resources: readonly Pick<Resource, 'name' | 'digest'>[],
  gold: readonly GoldPair[],
): string {
  return signature({
    termloom: version(),
    rules: RULES,
    gold: goldDigest(gold),
    match,
    spelling: spelling ? 'yes' : 'no',
    direction: `${languages.source.base}-${languages.target.base}`,
    stemmer: stemmerName(languages.target.profile),
    seed,
    resamples,
    resources: resources.map(signedName).join('+') || 'none',
  });
}
