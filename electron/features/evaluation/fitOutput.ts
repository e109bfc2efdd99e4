import type { Sided } from '../../../shared/model.ts';
import { languageName, scriptOf } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { guessLanguage } from '../../formats/languages/guess.ts';
import { badInput, type Notices } from '../../formats/notices.ts';
import { Language } from '../../nlp/language/Language.ts';
import type { SystemOutput } from './readOutput.ts';

const LINES_JUDGED = 200;

/** A gold pair, oriented so that `target` is the reference, with its place in the whole corpus, from 0. */
export interface PlacedPair extends Sided<string> {
  id: string;
  index: number;
}

interface Fitting {
  gold: readonly PlacedPair[];
  /** How many pairs the whole corpus has. */
  corpus: number;
  /** The tag of the language that is translated into. */
  language: string;
  notices: Notices;
}

/** The output's line for each gold pair. It may cover the whole corpus or the gold set alone. */
export function fitOutput(output: SystemOutput, { gold, corpus, language, notices }: Fitting): string[] {
  const { name, lines } = output;
  if (lines.length !== corpus && lines.length !== gold.length) {
    const wanted =
      corpus === gold.length
        ? `the gold set has ${plural(corpus, 'sentence pair')}`
        : `the corpus has ${plural(corpus, 'sentence pair')}, and its gold set ${gold.length.toLocaleString('en')}`;
    throw badInput(name, `it has ${plural(lines.length, 'line')}, but ${wanted}. Give one line for each pair.`);
  }
  const fitted = byId(output, gold) ?? (lines.length === corpus ? gold.map(({ index }) => lines[index]!) : lines);
  refuseOtherOrder(output, gold, corpus);
  const doubt = doubtAbout(fitted, gold, language);
  if (doubt) notices.add(doubt, name);
  return fitted;
}

/** Reorders an output by its segment ids, but only if they are exactly the gold set's ids. */
function byId({ lines, ids = [] }: SystemOutput, gold: readonly PlacedPair[]): string[] | undefined {
  const texts = new Map(ids.map((id, n) => [id, lines[n]!]));
  if (texts.size !== lines.length || texts.size !== gold.length) return undefined;
  return gold.every(({ id }) => texts.has(id)) ? gold.map(({ id }) => texts.get(id)!) : undefined;
}

/** A line that names its source must not name another pair's. */
function refuseOtherOrder({ name, sources }: SystemOutput, gold: readonly PlacedPair[], corpus: number): void {
  if (!sources) return;
  const ids = new Map(gold.map(({ source, id }) => [source.trim(), id]));
  for (const [n, { source, target, index, id }] of gold.entries()) {
    const line = sources.length === corpus ? index : n;
    const texts = sources[line]!.map((text) => text.trim());
    const other = texts.find((text) => ids.has(text));
    // A copied source is not among the texts, and a gold set without sources repeats its references.
    if (other === undefined || source === target || texts.includes(source.trim())) continue;
    const cause = `it translates pair ${ids.get(other)}, but stands in the place of pair ${id}. Put the lines in the gold set's order.`;
    throw badInput(`${name}, sentence ${line + 1}`, cause);
  }
}

function doubtAbout(lines: readonly string[], gold: readonly PlacedPair[], tag: string): string | undefined {
  const stride = Math.ceil(gold.length / LINES_JUDGED);
  const sample = gold.flatMap((pair, n) => (n % stride === 0 ? [{ ...pair, output: lines[n]! }] : []));
  const language = Language.of(tag);
  const translatable = sample.filter(({ source, target }) => source !== target);
  const copied = translatable.filter(({ source, output }) => language.key(source) === language.key(output));
  if (copied.length > translatable.length / 2) return 'The output seems to be the source text, untranslated';

  // The guess knows few languages, so it is trusted only where it tells the output from the reference.
  const seen = guessLanguage(sample.map(({ output }) => output).join('\n'));
  const expected = guessLanguage(sample.map(({ target }) => target).join('\n'));
  if (!seen || seen === expected || seen === language.base) return undefined;
  if (!expected && sample.length < LINES_JUDGED / 10 && scriptOf(seen) === scriptOf(tag)) return undefined;
  return `The output seems to be in the wrong language: ${languageName(seen)}, not ${languageName(language.base)}`;
}
