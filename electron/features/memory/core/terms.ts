import type { AppliedTerm, TermWarning } from '../../../../shared/commands/memory.ts';
import type { Sided, Span } from '../../../../shared/model.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { covers } from '../../../../shared/text/spans.ts';
import { isActive, listingOf, variantTexts, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { entriesIn } from '../../../nlp/terms/matches.ts';

function applied(entries: Entry[], sentence: string, { languages }: TermbankLookup): AppliedTerm {
  const forms = entries.flatMap((entry) => [entry.source, ...variantTexts(entry, 'source')]);
  const spans = forms.flatMap((form) => languages.source.find(sentence, form, 'stem'));
  return {
    term: entries[0]!.source,
    spans: [...new Map(spans.map((span) => [span.join(), span])).values()].toSorted((a, b) => a[0] - b[0]),
    translations: entries
      .toSorted((a, b) => b.usage.marks - a.usage.marks)
      .map((entry) => ({ text: entry.target, variants: variantTexts(entry, 'target') })),
    deprecated: [...new Set(entries.flatMap((entry) => listingOf(entry)?.deprecated?.target ?? []))],
  };
}

/** The terms of a sentence, inflected ones too, in order. One that stands only inside longer terms does not apply. */
export function termsIn(sentence: string, termbank: TermbankLookup): AppliedTerm[] {
  const entries = [...entriesIn(termbank.languages.source.words(sentence), termbank)].filter(isActive);
  const terms = [...Map.groupBy(entries, ({ key }) => key.source).values()].map((group) =>
    applied(group, sentence, termbank),
  );
  const all = terms.flatMap(({ spans }) => spans);
  const isInner = (span: Span): boolean => all.some((other) => covers([other], [span]) && !covers([span], [other]));
  return terms
    .map((term) => ({ ...term, spans: term.spans.filter((span) => !isInner(span)) }))
    .filter(({ spans }) => spans.length > 0)
    .toSorted((a, b) => a.spans[0]![0] - b.spans[0]![0]);
}

function formsOf({ translations }: AppliedTerm): string[] {
  return translations.flatMap(({ text, variants }) => [text, ...variants]);
}

/** Where a unit's translation goes against the termbank, on the `terms` of the new sentence that its source has too. */
export function warningsOn(
  unit: Sided<string>,
  terms: readonly AppliedTerm[],
  termbank: TermbankLookup,
): TermWarning[] {
  const language = termbank.languages.target;
  const own = termsIn(unit.source, termbank);
  return own.flatMap((term): TermWarning[] => {
    if (!terms.some((other) => other.term === term.term)) return [];
    // Terms with the same stems claim the same words, and the translation of any of them will do.
    const alike = own.filter(({ spans }) => covers(spans, term.spans));
    const allowed = alike.flatMap(formsOf);
    const good = allowed.flatMap((form) => language.find(unit.target, form, 'stem'));
    const deprecated = term.deprecated.find((form) => {
      // A form to avoid may be a mere respelling of a good one, which stems cannot tell apart.
      const respelt = allowed.some((other) => language.key(other, 'stem') === language.key(form, 'stem'));
      const excused = respelt ? allowed.flatMap((other) => language.find(unit.target, other)) : good;
      return language.find(unit.target, form, respelt ? 'form' : 'stem').some((span) => !covers(excused, [span]));
    });
    const warning = { term: term.term, wanted: term.translations.map(({ text }) => text) };
    if (deprecated) return [{ ...warning, deprecated }];
    return good.length > 0 ? [] : [warning];
  });
}

const SENTENCES_TRIED = 50;

/** A sentence to try the memory with. If possible, one term is swapped for another, so that its match shows hints. */
export function exampleFrom(units: readonly Sided<string>[], termbank: TermbankLookup): string | null {
  const tried = units.slice(0, SENTENCES_TRIED).flatMap(({ source }) => {
    const length = termbank.languages.source.keys(source).length;
    return length >= 6 && length <= 30 ? [{ source, terms: termsIn(source, termbank) }] : [];
  });
  const isSingleWord = ({ term }: AppliedTerm): boolean => !term.includes(' ');
  const words = tried.flatMap(({ terms }) => terms.filter(isSingleWord));
  for (const { source, terms } of tried) {
    const old = terms.find(isSingleWord);
    const other = old && words.find(({ term }) => terms.every((own) => own.term !== term));
    if (!other) continue;
    const [offsets, [start, end]] = [new Offsets(source), old.spans[0]!];
    return offsets.slice([0, start]) + other.term + offsets.slice([end, offsets.length]);
  }
  return (tried[0] ?? units[0])?.source ?? null;
}
