import { InvalidArgumentError, Option } from 'commander';
import { TOKENIZERS } from '../../../shared/model.ts';
import { canonicalLanguage } from '../../../shared/text/languages.ts';

export interface WritingOptions {
  format: string;
  out?: string;
  annotator?: string;
}

export interface LanguageOptions {
  sourceLang: string;
  targetLang: string;
}

export const PROJECT = ['<project>', 'the project file'] as const;

export function annotatorOption(description: string): Option {
  return new Option('--annotator <name>', `${description}; needed where the project has several`);
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'such as utf-8 or windows-1252; detected if left out');
}

export function tokenizerOption(): Option {
  return new Option('--tokenizer <kind>', 'whitespace is for text that is already tokenised')
    .choices(TOKENIZERS)
    .default('unicode');
}

export function languageOption(side?: 'source' | 'target'): Option {
  const [flag, name] = side ? [`${side}-lang`, `${side} language`] : ['lang', 'language'];
  return new Option(`--${flag} <tag>`, `the ${name}, such as en, hi or pt-BR`)
    .makeOptionMandatory()
    .argParser((tag) => {
      const canonical = canonicalLanguage(tag);
      if (!canonical) throw new InvalidArgumentError('Give a language tag such as en, hi or pt-BR.');
      return canonical;
    });
}

export function numberParser(advice: string, accepts: (text: string) => boolean): (text: string) => number {
  return (text) => {
    if (accepts(text)) return Number(text);
    throw new InvalidArgumentError(advice);
  };
}

export function seedOption(): Option {
  const parseSeed = numberParser('Give a whole number of up to nine digits.', (text) => /^\d{1,9}$/.test(text));
  return new Option('--seed <number>', 'for the bootstrap intervals (default: 1)').argParser(parseSeed);
}
