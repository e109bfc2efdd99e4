import type { Adaptation } from '../../../../../shared/adaptation.ts';
import type { Side, Sided } from '../../../../../shared/model.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { unescapeMoses } from '../../../../nlp/language/mosesText.ts';
import { TermFinder } from '../../../../nlp/terms/TermFinder.ts';
import { PhraseJudge } from './PhraseJudge.ts';
import { holdsAlignment, parsePhraseLine, Scores } from './phraseTable.ts';

export interface AdaptedLine {
  line: string;
  /** Whether the line goes to the output. The others go to the `--rest` file. */
  kept: boolean;
  /** Counted in the summary: a phrase pair that got the term feature or was filtered out, or a sentence with a term. */
  hit: boolean;
}

/** Takes the lines of one file in order, each with its line end. */
export type Adapter = (line: string) => AdaptedLine;

export interface TermCollection {
  entries: Sided<string[]>[];
  languages: Sided<Language>;
}

function phraseTable({ entries, languages }: TermCollection, addsFeature: boolean): Adapter {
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
function corpusPart({ entries, languages }: TermCollection, side: Side, inDomain: boolean): Adapter {
  const finder = new TermFinder<true>(languages[side]);
  for (const entry of entries) for (const form of entry[side]) finder.add(form, true);
  return (line) => {
    const hit = finder.findAll(unescapeMoses(line.trim())).length > 0;
    return { line, kept: hit === inDomain, hit };
  };
}

/** `side` is the language of a monolingual corpus. */
export function adapterFor(adaptation: Adaptation, collection: TermCollection, side: Side): Adapter {
  if (adaptation.startsWith('phrase-')) return phraseTable(collection, adaptation === 'phrase-feature');
  return corpusPart(collection, side, adaptation === 'in-domain');
}
