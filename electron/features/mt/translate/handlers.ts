import { UserError } from '../../../../shared/errors.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { streamLines } from '../../../formats/io/streamLines.ts';
import { Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { Handlers } from '../../context.ts';
import { loadMarker } from '../terms/loadMarker.ts';
import { enforceTerms } from './core/enforce.ts';
import { translateLines } from './runEngine.ts';

const LINES_AT_ONCE = 1000;
const NOT_ENFORCED = 'The engine did not give back a stand-in, so its own translation of a term was kept';

export const handlers: Handlers<'mt/translate'> = {
  async 'translation.lines'({ terms: source, forms, engine, timeout }, context) {
    const { progress, standardInput, standardOutput } = context;
    // The page must never be able to start a program.
    if (!standardInput || !standardOutput) throw new UserError('usage', 'An MT engine is run on the command line.');
    const notices = new Notices();
    const { terms, marker } = await loadMarker({ terms: source, forms }, notices, context);
    const write = sinkOf(standardOutput);

    for await (const lines of streamLines(standardInput)) {
      for (let first = 0; first < lines.length; first += LINES_AT_ONCE) {
        const batch = lines.slice(first, first + LINES_AT_ONCE);
        const onWait = (): void => progress(`Translating from line ${batch[0]!.no.toLocaleString('en')}`, null);
        const translations = await enforceTerms(
          batch.map(({ text }) => ({ text, terms: marker.mark(text) })),
          Language.of(terms.languages.target),
          (texts) => translateLines(engine, texts, { timeout, onWait }),
        );
        for (const [n, { missing }] of translations.entries()) {
          for (const { text } of missing) notices.add(NOT_ENFORCED, `line ${batch[n]!.no}, “${text}”`);
        }
        await write(translations.map(({ text }) => `${text}\n`).join(''));
      }
    }
    return { notices: [...terms.notices, ...notices.list()] };
  },
};
