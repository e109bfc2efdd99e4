import type { Parsed } from '../../../../shared/commands/index.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, SIDES, type Sided, type Tokenizer } from '../../../../shared/model.ts';
import { baseLanguage } from '../../../../shared/text/languages.ts';
import type { Notices } from '../../../formats/notices.ts';
import { openCorpus, openGlossary } from '../../../formats/sources.ts';
import { variantTexts } from '../../../nlp/terms/entry.ts';
import type { ReadContext } from '../../context.ts';

type Request = Parsed<'hints.files'>;

interface MemoryText {
  name: string;
  /** Untranslated units are kept, with an empty side, so that the others keep their numbers. */
  units: Sided<string>[];
  terms: Sided<string[]>[];
  languages: Sided<string>;
  tokenizer: Tokenizer;
  notices: Notices[];
}

function fromProject(request: Request, { project, annotator }: ReadContext): MemoryText {
  const { languages, tokenizer } = project.info();
  const differs = SIDES.some(
    (side) => baseLanguage(request.languages[side] ?? languages[side]) !== baseLanguage(languages[side]),
  );
  if (differs)
    throw new UserError('usage', `The project translates from ${languages.source} into ${languages.target}.`);
  const units = [...project.pairs.batches()].flat().map(({ source, target }) => ({ source, target }));
  const terms = [...project.termbankOf(annotator).activeBatches()]
    .flat()
    .map((entry) => bySide((side) => [entry[side], ...variantTexts(entry, side)]));
  return { name: 'the project', units, terms, languages, tokenizer: request.tokenizer ?? tokenizer, notices: [] };
}

async function fromFiles(request: Request, { paths, progress }: ReadContext): Promise<MemoryText> {
  const { source, target } = request.languages;
  const needsLanguages = new UserError('usage', 'Give the memory’s languages with --source-lang and --target-lang.');
  if (!source !== !target) throw needsLanguages;
  const given = source && target ? { source, target } : undefined;
  const corpus = await openCorpus(request.memory!, { languages: given, keepsGaps: true, progress }, paths);
  const units: Sided<string>[] = [];
  for await (const batch of corpus.batches) {
    progress('Reading the memory', corpus.inputs[0]!.fraction);
    for (const record of batch) units.push({ source: record.source, target: record.target });
  }
  const languages = given ?? corpus.declared;
  if (!languages) throw needsLanguages;
  const { tokenizer = 'unicode' } = request;
  return { name: corpus.inputs[0]!.name, units, terms: [], languages, tokenizer, notices: [corpus.notices] };
}

export async function readMemory(request: Request, context: ReadContext): Promise<MemoryText> {
  const memory = request.memory ? await fromFiles(request, context) : fromProject(request, context);
  if (!memory.units.some(({ source, target }) => source.trim() && target.trim()))
    throw new UserError('bad-input', `There are no translated sentences in ${memory.name}.`);
  if (request.glossary) {
    const choice = { file: request.glossary, encoding: request.memory?.encoding, reverse: false, alternatives: false };
    const { batches, notices } = await openGlossary(choice, { languages: memory.languages }, context.paths);
    for await (const batch of batches) {
      for (const entry of batch) memory.terms.push(bySide((side) => [entry[side], ...entry.variants[side]]));
    }
    memory.notices.push(notices);
  }
  return memory;
}
