import { UserError } from '../../../../shared/errors.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { Handlers } from '../../context.ts';
import { extractTerms, type ExtractedTerm } from './core/extractTerms.ts';
import { readDocuments, readPatterns } from './readDocuments.ts';

/** No cell holds a tab or a line end, so none is quoted. */
function lineOf({ term, score, frequency, forms, pattern, example }: ExtractedTerm): string {
  const cells = [term, score.toFixed(3), String(frequency), forms.join('|'), pattern, example.text];
  return `${cells.map((cell) => cell.replace(/[\s\p{Cc}]+/gu, ' ')).join('\t')}\n`;
}

export const handlers: Handlers<'mining/extraction'> = {
  async 'extraction.files'(input, { paths, progress, standardOutput }) {
    if (!standardOutput) throw new UserError('usage', 'Terms are listed in this way on the command line.');
    const { language, encoding, measure, top } = input;
    const notices = new Notices();
    const allowed = (files: string[]): string[] => files.map((file) => paths.file(file));
    const patterns = input.patterns === undefined ? undefined : await readPatterns(paths.file(input.patterns), notices);
    const documents = await readDocuments(allowed(input.files), language, {
      notices,
      encoding,
      needsTags: patterns !== undefined,
      progress: (done) => progress('Reading', done),
    });
    const reference =
      input.reference &&
      (await readDocuments(allowed(input.reference), language, {
        notices,
        encoding,
        isReference: true,
        progress: (done) => progress('Reading the reference corpus', done),
      }));
    progress('Finding terms', null);
    const terms = extractTerms(documents, Language.of(language), { patterns, reference, measure, top });
    if (terms.length === 0) notices.add('No terms were found', documents.map(({ name }) => name).join(', '));
    await sinkOf(standardOutput)(terms.map(lineOf).join(''));
    return { notices: notices.list() };
  },
};
