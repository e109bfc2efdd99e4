import type { FormFiles } from '../../../../shared/commands/markup.ts';
import { Input } from '../../../formats/io/input.ts';
import { readLines } from '../../../formats/io/lines.ts';
import type { Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { ReadContext } from '../../context.ts';
import { CorpusForms } from './core/CorpusForms.ts';
import { RuleForms } from './core/RuleForms.ts';
import type { FormSource } from './core/targetForms.ts';
import { wordingsOf } from './core/termPairs.ts';
import type { Terms } from './loadTerms.ts';
import { readHunspell } from './readHunspell.ts';

/** With both a dictionary and a corpus, the forms are those that the first allows and the second has. */
export async function loadForms(
  { languages, pairs }: Terms,
  { hunspell, corpus }: FormFiles,
  notices: Notices,
  { paths, progress }: ReadContext,
): Promise<FormSource> {
  const language = Language.of(languages.target);
  const rules = hunspell === undefined ? undefined : new RuleForms(await readHunspell(hunspell, paths), language);
  if (rules && !pairs.some(({ target }) => rules.ofTerm(target).some((form) => form !== target))) {
    notices.add(
      'The dictionary inflects none of the translations. Check that it is for the target language',
      hunspell!,
    );
  }
  if (corpus === undefined) return { inflect: rules && ((target) => rules.ofTerm(target)) };

  const input = await Input.open(paths.file(corpus), { notices, languages: [languages.target] });
  const targets = pairs.flatMap((pair) => wordingsOf(pair, 'target'));
  const found = new CorpusForms(targets, language, rules && ((word) => rules.ofWord(word)));
  for await (const lines of readLines(input)) {
    progress('Looking up the forms of the terms', input.fraction);
    for (const { text } of lines) found.read(text);
  }
  if (found.isEmpty) {
    notices.add('The corpus has none of the translations. Check that it is in the target language', input.name);
  }
  return {
    inflect: (target) => {
      const forms = found.formsOf(target);
      return forms.length === 0 && rules ? rules.ofTerm(target) : forms;
    },
    count: (form) => found.count(form),
  };
}
