import type { MarkupFormat } from '../../../../../shared/markup.ts';
import type { Sided } from '../../../../../shared/model.ts';
import { remembered, remembering } from '../../../../../shared/remembering.ts';
import { baseLanguage, languageName } from '../../../../../shared/text/languages.ts';
import { escapeMoses, escapeMosesOnce } from '../../../../nlp/language/mosesText.ts';
import { replaceSpans } from '../../../../nlp/terms/replaceSpans.ts';
import type { TargetForm } from './targetForms.ts';
import type { MarkedTerm } from './TermMarker.ts';

/** Gives one line, without its end. */
type MarkupWriter = (sentence: string, terms: readonly MarkedTerm[]) => string;

const forTags = (text: string): string => escapeMoses(text, /[&<>]/g);
const FORMS_IN_A_PROMPT = 5;

function inPlace(escape: (text: string) => string, tagged: (term: MarkedTerm) => string): MarkupWriter {
  return (sentence, terms) => replaceSpans(sentence, terms, tagged, escape);
}

function moses(): MarkupWriter {
  const openingTag = remembering((forms: readonly TargetForm[]) => {
    const translations = forms.map(({ text }) => escapeMoses(text)).join('||');
    const probabilities = forms.map(({ probability }) => Number(probability.toPrecision(4))).join('||');
    // Moses reads a backslash before a quotation mark as an escape.
    return `<term translation="${translations.replace(/\\$/, '\\ ')}" prob="${probabilities}">`;
  });
  return inPlace(escapeMosesOnce, ({ text, forms }) => `${openingTag(forms)}${escapeMosesOnce(text)}</term>`);
}

function inline(): MarkupWriter {
  return inPlace(forTags, ({ text, forms }) => `<S> ${forTags(text)} <C> ${forTags(forms[0]!.text)} </C>`);
}

function wmt(languages: Sided<string>): MarkupWriter {
  const language = baseLanguage(languages.source);
  return (sentence, terms) =>
    JSON.stringify({
      [language]: sentence,
      terms: Object.fromEntries(terms.map(({ source, forms }) => [source, forms[0]!.text])),
    });
}

/** The user's words are quoted, so that they stand apart from the instructions. */
function prompt(languages: Sided<string>): MarkupWriter {
  const task = `Translate the quoted text from ${languageName(languages.source)} into ${languageName(languages.target)}.`;
  const quoted = (text: string): string => JSON.stringify(text);
  const rules = new Map<MarkedTerm['forms'], string>();
  const ruleFor = ({ source, targets, forms }: MarkedTerm): string =>
    remembered(rules, forms, () => {
      const texts = forms.map(({ text }) => text);
      const entered = texts.filter((text) => targets.includes(text)).map(quoted);
      const others = texts.filter((text) => !targets.includes(text)).slice(0, FORMS_IN_A_PROMPT);
      const examples = others.length > 0 ? ` (other forms: ${others.map(quoted).join(', ')})` : '';
      return `- ${quoted(source)}: ${entered.join(' or ')}${examples}\n`;
    });
  return (sentence, terms) => {
    const list = [...new Set(terms.map(ruleFor))].join('');
    const glossary = list && `Translate these terms as given, inflected as the grammar needs:\n${list}`;
    const answer = 'Reply with the translation alone, without the enclosing quotation marks.';
    return JSON.stringify({ prompt: `${task}\n${glossary}${answer}\nText: ${quoted(sentence)}` });
  };
}

export const markupWriters: Record<MarkupFormat, (languages: Sided<string>) => MarkupWriter> = {
  moses,
  inline,
  wmt,
  prompt,
};
