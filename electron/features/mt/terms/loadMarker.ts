import type { FormFiles, TermsSource } from '../../../../shared/commands/markup.ts';
import type { Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { ReadContext } from '../../context.ts';
import { TermMarker } from './core/TermMarker.ts';
import { loadForms } from './loadForms.ts';
import { loadTerms, type Terms } from './loadTerms.ts';

/** The terms, and what finds them in a source sentence and offers the forms of their translations. */
export async function loadMarker(
  input: { terms: TermsSource; forms: FormFiles },
  notices: Notices,
  context: ReadContext,
): Promise<{ terms: Terms; marker: TermMarker }> {
  const terms = await loadTerms(input.terms, context);
  const forms = await loadForms(terms, input.forms, notices, context);
  return { terms, marker: new TermMarker(terms.pairs, Language.of(terms.languages.source), forms) };
}
