import { UserError } from '../../../shared/errors.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Handlers } from '../../engine/context.ts';
import { badInput, Notices } from '../../formats/notices.ts';
import { fitOutput, readOutput } from '../readOutput.ts';
import { readSynonymSets } from '../userResources.ts';
import { scoreSystem } from './scoreSystem.ts';

const RESAMPLES = 1000;

export const handlers: Handlers = {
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
    const synonyms = input.synonyms
      ? await readSynonymSets(paths.file(input.synonyms), { notices, encoding, languages: [language] })
      : undefined;
    const variants =
      input.gold &&
      (await (await import('../wordGroups/variants.ts')).readHindiVariants(input.gold, context, { notices, encoding }));
    const tagged = { references: reference.words, outputs: output.words };
    const resampling = input.intervals ? { seed, resamples: RESAMPLES } : undefined;
    const scoring = { language, metrics, synonyms, variants, tagged, segments, resampling, progress };
    return { ...(await scoreSystem(lines, reference.lines, scoring)), notices: notices.list() };
  },
};
