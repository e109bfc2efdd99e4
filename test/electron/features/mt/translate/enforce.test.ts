import { expect, test } from 'vitest';
import { TermMarker } from '../../../../../electron/features/mt/terms/core/TermMarker.ts';
import { enforceTerms } from '../../../../../electron/features/mt/translate/core/enforce.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';

const marker = new TermMarker(
  [
    ['fee', 'tasa'],
    ['court', 'tribunal'],
    ['court fee', 'tasa judicial'],
    ['acidity', 'pH'],
    ['VAT', 'impuesto'],
  ].map(([source, target]) => ({ source, target, variants: { source: [], target: [] } })),
  Language.of('en'),
);

async function enforce(text, engine = (line) => line) {
  const sent = [];
  const translate = async (lines) => (sent.push(...lines), lines.map(engine));
  const [result] = await enforceTerms([{ text, terms: marker.mark(text) }], Language.of('es'), translate);
  return { text: result.text, missing: result.missing.map((term) => term.text), sent };
}

test.for([
  ['🙂 the court fee, and a fee', '🙂 the tasa judicial, and a tasa'],
  ['Fee due. Court closed', 'Tasa due. Tribunal closed'],
  ['ask the Court for the FEE', 'ask the Tribunal for the TASA'],
  ['Acidity and VAT', 'pH and impuesto'],
  ['ZQ1X is a fee of $&', 'ZQ1X is a tasa of $&'],
  [
    'set max_fee or --fee at https://example.org/fee to a fee',
    'set max_fee or --fee at https://example.org/fee to a tasa',
  ],
])('%s', async ([sentence, expected]) => {
  expect(await enforce(sentence)).toMatchObject({ text: expected, missing: [] });
});

test('the capital of the first word does not travel with the term', async () => {
  expect((await enforce('Fee list', (line) => line.replace(/(\S+) list/, 'Lista de $1'))).text).toBe('Lista de tasa');
  expect((await enforce('The fee', (line) => line.replace('The ', ''))).text).toBe('Tasa');
});

test("the engine's own inflected term is kept, and serves one occurrence", async () => {
  const engine = (line) => line.replace('courts', 'tribunales');
  expect(await enforce('two courts', engine)).toMatchObject({ text: 'two tribunales', sent: ['two courts'] });
  expect((await enforce('courts set a fee', engine)).text).toBe('tribunales set a tasa');
  expect((await enforce('courts or a court', engine)).text).toBe('tribunales or a tribunal');
});

test('a term that the stand-ins cost is enforced too', async () => {
  const engine = (line) => line.replace('court', line.includes('fee') ? 'tribunal' : 'patio');
  expect(await enforce('a fee in court', engine)).toMatchObject({ text: 'a tasa in tribunal', missing: [] });
});

test.for([[''], ['$& $&'], ['zq2x'], ['зк1х']])('a stand-in that comes back as "%s" is reported', async ([back]) => {
  const engine = (line) => line.replace('fee', 'coste').replace(/zq\d+x/, back);
  expect(await enforce('a fee', engine)).toMatchObject({ text: 'a coste', missing: ['fee'] });
});

test.for([['*zq1x'], ['ZQ 1 X']])('a stand-in that comes back as "%s" is still known', async ([back]) => {
  expect((await enforce('a fee', (line) => line.replace(/zq\d+x/, back))).text).toBe('a tasa');
});
