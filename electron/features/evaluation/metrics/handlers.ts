import { UserError } from '../../../../shared/errors.ts';
import { baseLanguage } from '../../../../shared/text/languages.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import { readSynonymSets } from '../../../formats/synonymSets.ts';
import { RESAMPLES } from '../../../nlp/statistics/bootstrap.ts';
import type { Handlers } from '../../context.ts';
import { fitOutput } from '../fitOutput.ts';
import { readOutput } from '../readOutput.ts';
import { scoreSystem } from './scoreSystem.ts';

const OTHER_FORM =
  'A word is in another Unicode form than in the reference. BLEU, chrF and TER count it as different, as sacreBLEU does';

/** Whether both have a word that is stored in two ways, as é may be one code point or two. */
function composesOtherwise(output: string, reference: string): boolean {
  if (output === output.normalize() && reference === reference.normalize()) return false;
  const words = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const [stored, composed] = [new Set(words(reference)), new Set(words(reference.normalize()))];
  return words(output).some((word) => !stored.has(word) && composed.has(word.normalize()));
}

export const handlers: Handlers<'evaluation/metrics'> = {
  async 'metrics.files'(input, context) {
    const { paths, progress } = context;
    const { language, encoding, metrics, segments, seed } = input;
    if (input.gold && baseLanguage(language) !== 'hi') {
      throw new UserError('usage', 'A gold set’s variants serve only the word-group metric, which is for Hindi.');
    }
    const notices = new Notices();
    const reference = await readOutput(paths.file(input.reference), { language, notices, encoding });
    const output = await readOutput(paths.file(input.output), { language, notices, encoding });
    const count = reference.lines.length;
    if (output.lines.length !== count) {
      throw badInput(
        `${output.name} has ${plural(output.lines.length, 'line')}, but ${reference.name} has ${plural(count, 'line')}`,
        'each line of the output is scored against the same line of the reference. Empty lines count.',
      );
    }
    if (count === 0) throw badInput(reference.name, 'there are no lines to score.');

    // There is no source text here, so the reference stands in for it.
    const gold = reference.lines.map((text, index) => ({
      id: reference.ids?.[index] ?? '',
      index,
      source: text,
      target: text,
    }));
    const lines = fitOutput(output, { gold, corpus: count, language, notices });
    for (const [n, line] of lines.entries()) {
      if (composesOtherwise(line, reference.lines[n]!)) notices.add(OTHER_FORM, `${output.name}, sentence ${n + 1}`);
    }
    const synonyms = input.synonyms
      ? await readSynonymSets(paths.file(input.synonyms), { notices, encoding, languages: [language] })
      : undefined;
    const variants =
      input.gold &&
      (await (await import('./wordGroups/variants.ts')).readHindiVariants(input.gold, context, { notices, encoding }));
    const tagged = { references: reference.words, outputs: output.words };
    const resampling = input.intervals ? { seed, resamples: RESAMPLES } : undefined;
    const scoring = { language, metrics, synonyms, variants, tagged, segments, resampling, progress };
    return { ...(await scoreSystem(lines, reference.lines, scoring)), notices: notices.list() };
  },
};
