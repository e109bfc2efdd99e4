import type { Adaptation } from '../../../../../shared/adaptation.ts';
import type { Side, Sided } from '../../../../../shared/model.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { unescapeMoses } from '../../../../nlp/language/mosesText.ts';
import { TermFinder } from '../../../../nlp/terms/TermFinder.ts';
import { PhraseJudge } from './PhraseJudge.ts';
import { holdsAlignment, parsePhraseLine, Scores } from './phraseTable.ts';

export interface Verdict {
  line: string;
  /** It goes to the output, and not to the rest. */
  kept: boolean;
  /** It is marked, removed or in-domain. */
  hit: boolean;
}

/** Takes the lines of one file in order, each with its line end. */
export type Adapter = (line: string) => Verdict;

export interface Collection {
  entries: Sided<string[]>[];
  languages: Sided<Language>;
}

function phraseTable({ entries, languages }: Collection, addsFeature: boolean): Adapter {
  const judge = new PhraseJudge(entries, languages);
  const scores = new Scores();
  return (line) => {
    const phrase = parsePhraseLine(line);
    const hit = addsFeature ? judge.holdsTermPair(phrase) : judge.mistranslates(phrase);
    if (addsFeature) return { line: scores.addFeature(line, phrase, hit), kept: true, hit };
    if (!holdsAlignment(phrase)) scores.check(phrase);
    return { line, kept: !hit, hit };
  };
}

/** Pinnis (2015, section 4.5.1): a sentence is in-domain if it holds a term. */
function corpusPart({ entries, languages }: Collection, side: Side, inDomain: boolean): Adapter {
  const finder = new TermFinder<true>(languages[side]);
  for (const entry of entries) for (const form of entry[side]) finder.add(form, true);
  return (line) => {
    const hit = finder.findAll(unescapeMoses(line.trim())).length > 0;
    return { line, kept: hit === inDomain, hit };
  };
}

/** `side` is the language of a monolingual corpus. */
export function adapterFor(adaptation: Adaptation, collection: Collection, side: Side): Adapter {
  if (adaptation.startsWith('phrase-')) return phraseTable(collection, adaptation === 'phrase-feature');
  return corpusPart(collection, side, adaptation === 'in-domain');
}
