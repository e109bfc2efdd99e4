import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../../electron/nlp/statistics/random.ts';
import { LEAST_SURE } from '../../../../../shared/documents.ts';
import { LEASE } from '../../../formats/paired/lease.ts';
import { keyOf, linksOf, pair, story } from './madeUp.ts';

const lease = LEASE.map((texts) => texts.map((text) => [text]));
const tags = ['en', 'de'];
const isDoubtful = ({ score }) => score < LEAST_SURE;
const of = (kind) => (text) => ({ text, kind });

describe('a glossary', () => {
  const ENTRIES = [
    ['Account: a record of what a customer holds.', 'Konto: Aufstellung über das Guthaben eines Kunden.'],
    ['Bond: a loan divided into securities.', 'Schuldverschreibung: verbrieftes Darlehen.'],
    ['Collateral: property pledged for a loan.', 'Pfand: Eigentum, das ein Darlehen sichert.'],
    ['Debt: what one party owes to another.', 'Verbindlichkeit: was jemand anderen schuldet.'],
    ['Fee: a sum paid for a service.', 'Gebühr: Entgelt für eine Leistung.'],
    ['Income: earnings from work or investments.', 'Einkommen: Ertrag aus Arbeit oder Anlagen.'],
    ['Tax: a compulsory payment to the state.', 'Abgabe: erzwungene Zahlung an den Staat.'],
    ['Transfer: a payment through a bank.', 'Überweisung: Zahlung durch eine Bank.'],
    ['Wage: the weekly pay of a worker.', 'Lohn: wöchentliches Entgelt eines Arbeiters.'],
  ];
  const german = [6, 5, 4, 0, 8, 2, 1, 7, 3];
  const resorted = ENTRIES.map(([source], n) => [source, ENTRIES[german[n]][1]]);
  const LAYOUTS = {
    list: (text) => [of('item')(text)],
    paragraphs: (text) => [text],
    table: (text) => text.split(': ').map(of('cell')),
    headings: (text) => text.split(': ').map((part, n) => of(n ? 'paragraph' : 'heading')(part)),
  };
  const after = (entries, layout = LAYOUTS.list) => [...lease, ...entries.map((entry) => entry.map(layout))];
  const inGlossary = (links) => links.filter((link) => [...link.source, ...link.target].some((n) => n >= lease.length));

  test.each(Object.keys(LAYOUTS))('that each language sorts for itself is doubtful, as %s', async (name) => {
    const links = await pair(after(resorted, LAYOUTS[name]), { tags });
    expect(inGlossary(links).filter((link) => !isDoubtful(link))).toEqual([]);
    expect(links.slice(0, lease.length - 2).filter(isDoubtful)).toEqual([]);
  });

  test("that keeps the source's order is sure", async () => {
    expect((await pair(after(ENTRIES), { tags })).filter(isDoubtful)).toEqual([]);
  });

  test('of abbreviations that both languages use is sure', async () => {
    const heads = ['ACC', 'BND', 'COL', 'DBT', 'FEE', 'INC', 'TAX', 'TRF', 'WGE'];
    const entries = ENTRIES.map((entry, n) => entry.map((text) => `${heads[n]} – ${text}`));
    expect((await pair(after(entries), { tags })).filter(isDoubtful)).toEqual([]);
  });

  test('is read by the model', async () => {
    const read = [];
    const meanings = async (texts) => texts.map((text) => (read.push(text), Float32Array.of(1, 0)));
    await pair(after(resorted), { tags, meanings });
    expect(read).toEqual(expect.arrayContaining(resorted.flat()));
  });
});

test.each([1, 2, 3])('no wrong pair of a shuffled run is sure, and the rest stays so (%i)', async (seed) => {
  const rows = story(200, { seed, split: 0, even: true });
  const random = seededRandom(seed);
  const order = [...rows.keys()].map((n) => [n, n >= 100 && n < 106 ? 100 + 5 * random() : n]);
  const from = order.toSorted((a, b) => a[1] - b[1]).map(([n]) => n);
  const links = await pair(rows.map(([source], n) => [source, rows[from[n]][1]]));
  const wrong = links.filter(
    ({ source, target }) => source.length * target.length === 1 && source[0] !== from[target[0]],
  );
  expect(wrong.filter((link) => !isDoubtful(link))).toEqual([]);
  expect(links.filter(isDoubtful).length).toBeLessThan(14);
});

test('cells whose numbers disagree are doubtful, also in the tables where they agree by chance', async () => {
  const cells = (...texts) => texts.map((text) => [of('cell')(text)]);
  const rows = story(120, { split: 0 }).flatMap((row, n) =>
    n % 12 === 5 ? [row, cells(`Width: ${2 + (n % 5)}`, `სიმაღლე: ${n % 5 === 0 ? 2 : 9}`)] : [row],
  );
  const tables = new Set(linksOf(rows).flatMap((link, n) => (rows[n][0][0].kind ? [keyOf(link)] : [])));
  const links = await pair(rows);
  expect(links.filter((link) => tables.has(keyOf(link))).map(isDoubtful)).toEqual([...tables].map(() => true));
  expect(links.filter(isDoubtful).length).toBeLessThan(2 * tables.size);
});
