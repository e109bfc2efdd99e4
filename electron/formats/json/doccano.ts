import type { Sided } from '../../../shared/model.ts';
import { badInput } from '../notices.ts';
import { textsOf, type Fields } from './keys.ts';
import { childrenOf } from './parse.ts';

const SENTENCE_END = /\p{Sentence_Terminal}\p{P}*$/u;
const DENSE_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const CASED_WORD = /^[\p{LC}\d_/-]+$/u;

/** A length that is about the same for a text and its translation. */
function sizeOf(text: string): number {
  return text.length + 2 * (text.match(DENSE_SCRIPT)?.length ?? 0);
}

/** The thresholds here and below are judgements. */
function isClassName(label: string, text: string): boolean {
  if (!/\p{L}/u.test(label)) return true;
  if (SENTENCE_END.test(label) || label.split(' ').length > 3) return false;
  if (SENTENCE_END.test(text)) return CASED_WORD.test(label) || 2 * sizeOf(label) < sizeOf(text);
  return 3 * sizeOf(label) < sizeOf(text);
}

function areClasses(rows: { text: string; label: string }[]): boolean {
  const distinct = (part: 'text' | 'label'): number => new Set(rows.map((row) => row[part])).size;
  if (distinct('text') >= 3 && 2 * distinct('label') <= distinct('text')) return true;
  return rows.length > 0 && rows.filter(({ text, label }) => isClassName(label, text)).length >= 0.8 * rows.length;
}

/**
 * doccano exports `text` and `label` for every kind of project, and only in a sequence-to-sequence one is the label a
 * translation. The other kinds are refused. Undefined if the keys are not doccano's.
 */
export function doccanoKeys(keys: string[], sample: Fields[], file: string): Sided<string> | undefined {
  const source = ['text', 'data'].find((key) => keys.includes(key));
  const target = ['label', 'labels', 'entities', 'spans', 'cats'].find((key) => keys.includes(key));
  if (!source || !target) return undefined;
  const hasSpans = sample.some((fields) => childrenOf(fields.get(target)).some((label) => 'children' in label));
  if (hasSpans || target === 'entities' || target === 'spans') {
    throw badInput(
      file,
      'this seems to be a sequence-labelling export, as from doccano, which holds spans in one language.',
    );
  }
  const rows = sample.flatMap((fields) =>
    textsOf(fields.get(target)).map((label) => ({ label, text: textsOf(fields.get(source))[0] ?? '' })),
  );
  if (target === 'cats' || areClasses(rows)) {
    const cause =
      'this seems to be a doccano text-classification export, whose labels are classes and not translations.';
    throw badInput(file, cause, `If they are translations, use --columns ${source},${target}.`);
  }
  return { source, target };
}
