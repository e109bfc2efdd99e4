import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../../../shared/commands/index.ts';
import { UserError } from '../../../../shared/errors.ts';
import { SIDES } from '../../../../shared/model.ts';
import { baseLanguage } from '../../../../shared/text/languages.ts';
import { isConllu } from '../../../formats/conllu.ts';
import { Input } from '../../../formats/io/input.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { Notices } from '../../../formats/notices.ts';
import { readTermList } from '../../../formats/termList.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { variantTexts } from '../../../nlp/terms/entry.ts';
import type { Context, Handlers } from '../../context.ts';
import { readDocuments, readPatterns, type Document } from '../extraction/readDocuments.ts';
import { RENDERERS } from './core/render.ts';
import { patternTagger, statisticalTagger, stemTagger } from './core/taggers.ts';

type Request = Parsed<'tagging.files'>;

/** The terms and variants on the side, or sides, in this language. */
function termbankTerms(language: string, { project, annotator }: Context): string[] {
  const { languages } = project.info();
  const exact = SIDES.filter((side) => languages[side] === language);
  const sides =
    exact.length > 0 ? exact : SIDES.filter((side) => baseLanguage(languages[side]) === baseLanguage(language));
  if (sides.length === 0)
    throw new UserError(
      'usage',
      `The project's languages are ${languages.source} and ${languages.target}, not ${language}.`,
    );
  return [...project.termbankOf(annotator).activeBatches()]
    .flat()
    .flatMap((entry) => sides.flatMap((side) => [entry[side], ...variantTexts(entry, side)]))
    .filter((term): term is string => Boolean(term));
}

async function givenTerms(
  { terms, language, encoding }: Request,
  notices: Notices,
  context: Context,
): Promise<string[]> {
  if (!terms) return [];
  const list =
    terms === 'termbank'
      ? termbankTerms(language, context)
      : await readTermList(
          await Input.open(context.paths.file(terms.list), { notices, encoding, languages: [language] }),
        );
  if (list.length === 0) notices.add('There are no terms to mark', terms === 'termbank' ? 'the termbank' : terms.list);
  return list;
}

/** Plain text as it was written; of CoNLL-U, a sentence a line; of other formats, a paragraph a line. */
async function textOf(
  path: string,
  { text: read, sentences }: Document,
  { language, encoding }: Request,
): Promise<string> {
  if (read !== undefined) return read;
  const input = await Input.open(path, { notices: new Notices(), encoding, languages: [language] });
  const pieces = isConllu(input) ? sentences.map(({ text }) => `${text}\n`) : await Array.fromAsync(input.text());
  return pieces.join('');
}

export const handlers: Handlers<'mining/tagging'> = {
  async 'tagging.files'(request, context) {
    const { files, terms, format, encoding, patterns: patternFile } = request;
    const method = request.method ?? (!terms ? 'statistical' : patternFile === undefined ? 'stem' : 'pattern');
    const { paths, progress, standardOutput } = context;
    if (!standardOutput) throw new UserError('usage', 'Documents are tagged on the command line.');
    if (method === 'statistical' && terms)
      throw new UserError('usage', 'The statistical method finds its own terms. With --terms, choose pattern or stem.');
    if (method !== 'statistical' && !terms) throw new UserError('usage', `The ${method} method needs --terms.`);
    if (method === 'stem' && patternFile !== undefined)
      throw new UserError('usage', 'The stem method uses no patterns. With --patterns, choose pattern or statistical.');

    const notices = new Notices();
    const language = Language.of(request.language);
    const given = await givenTerms(request, notices, context);
    const patterns = patternFile === undefined ? undefined : await readPatterns(paths.file(patternFile), notices);
    const allowed = files.map((file) => paths.file(file));
    const documents = await readDocuments(allowed, request.language, {
      notices,
      encoding,
      needsTags: patterns !== undefined,
      untagged: method === 'stem',
      progress: (done) => progress('Reading', done),
    });
    const tag =
      method === 'statistical'
        ? statisticalTagger(documents, language, patterns)
        : method === 'pattern'
          ? patternTagger(given, language, patterns)
          : stemTagger(given, language);

    const write = sinkOf(standardOutput);
    for (const [n, document] of documents.entries()) {
      await setImmediate();
      progress('Marking terms', n / documents.length);
      const text = await textOf(allowed[n]!, document, request);
      if (format === 'inline' && /<\/?TENAME\b/.test(text))
        notices.add('The text holds TENAME marks already, which cannot be told from the new ones', document.name);
      const sentences = document.sentences.map((sentence) => ({ ...sentence, marks: tag(sentence) }));
      const output = RENDERERS[format]({ file: files[n]!, text, sentences });
      const runsIntoNext = n < documents.length - 1 && /[^\r\n]/.test(output.at(-1) ?? '');
      await write(runsIntoNext ? `${output}\n` : output);
    }
    return { notices: notices.list() };
  },
};
