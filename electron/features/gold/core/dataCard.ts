import type { AgreementReport, Figure, PairMeasure } from '../../../../shared/commands/agreement.ts';
import type { TermFigures } from '../../../../shared/commands/termbank.ts';
import { DIFFERENCE_KINDS, KIND_TITLES, QUORUM_WORDS, type GoldRule, type Question } from '../../../../shared/gold.ts';
import { SIDES, type ProjectSettings } from '../../../../shared/model.ts';
import { languageName } from '../../../../shared/text/languages.ts';
import { plural } from '../../../../shared/text/plural.ts';

export interface Dispute extends Pick<Question, 'kind' | 'state'> {
  /** The id of the sentence pair. */
  id: string;
}

export interface CardFacts {
  name: string;
  settings: ProjectSettings;
  corpus: number;
  annotators: string[];
  rule: GoldRule;
  figures: TermFigures;
  agreement: AgreementReport | null;
  /** What each document gives to the gold set. */
  documents: ReadonlyMap<string, { pairs: number; terms: number }>;
  leftOut: { rejected: number; withoutTerms: number };
  disputes: Dispute[];
  variantRulings: number;
}

type Cell = string | number;

const MOST_IDS_LISTED = 200;
const MOST_DOCUMENTS_LISTED = 100;

/** Names and ids are the user's, and must not be read as Markdown, nor as GitHub's strike-through or mathematics. */
function literal(text: string): string {
  return text.replace(/[\\`*_[\]<>|&#~$]/g, '\\$&').replace(/\s+/g, ' ');
}

function table(head: string[], rows: Cell[][]): string {
  const line = (cells: Cell[]): string => `| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`;
  return [head, head.map((_, i) => (i === 0 ? '---' : '---:')), ...rows].map(line).join('\n');
}

function counts({ figures, settings, corpus, leftOut }: CardFacts): string[] {
  const unfinished = corpus - figures.sentences - leftOut.rejected - leftOut.withoutTerms;
  return [
    '## Counts',
    'As in table 3 of Haque, Hasanuzzaman and Way (2019).',
    table(
      ['In the gold set', 'Count'],
      [
        ['Sentence pairs', figures.sentences],
        ['Sentence pairs with terms', figures.sentencesWithTerms],
        ['Term pairs', figures.termPairs],
        ['Distinct term pairs', figures.distinctPairs],
        ['Term pairs inside a longer one', figures.nestedPairs],
        ['Terms with no counterpart (counted apart)', figures.withoutCounterpart],
      ],
    ),
    table(
      ['Side', 'Terms', 'Terms with variants', 'Variants per such term'],
      SIDES.map((side) => {
        const { terms, termsWithVariants, variantsPerTerm } = figures[side];
        const mean = variantsPerTerm?.toFixed(2) ?? 'none';
        return [`${languageName(settings.languages[side])} (${side})`, terms, termsWithVariants, mean];
      }),
    ),
    table(
      [`Left out of the corpus’s ${plural(corpus, 'sentence pair')}`, 'Count'],
      [
        ['Not finished by enough annotators', unfinished],
        ['Rejected as faulty', leftOut.rejected],
        ['Without terms, left out on request', leftOut.withoutTerms],
      ],
    ),
  ];
}

function documentsOf({ documents, figures }: CardFacts): string[] {
  if (documents.size === 0) return [];
  const all = [...documents].map(([name, { pairs, terms }]) => [literal(name), pairs, terms]);
  const without = documents.values().reduce((left, { pairs }) => left - pairs, figures.sentences);
  const sentences = [`The gold set draws on ${plural(all.length, 'document')}.`];
  if (without > 0) sentences.push(`It also has ${plural(without, 'sentence pair')} without a document.`);
  if (all.length > MOST_DOCUMENTS_LISTED) sentences.push(`The first ${MOST_DOCUMENTS_LISTED} documents are listed.`);
  const head = ['Document', 'Sentence pairs', 'Term pairs'];
  return ['## Documents', sentences.join(' '), table(head, all.slice(0, MOST_DOCUMENTS_LISTED))];
}

function figureText({ value, reason, interval, count, unit }: Figure): string {
  if (value === null) return `undefined: ${literal(reason ?? '')}`;
  const range = interval ? `95% interval ${interval.map((edge) => edge.toFixed(3)).join(' to ')}; ` : '';
  return `${value.toFixed(3)} (${range}${plural(count, unit)})`;
}

function pairRows({ name, cardName = name, figure, scopes }: PairMeasure): string[][] {
  if (!scopes) return [[cardName, figureText(figure)]];
  const sides = SIDES.map((side) => [`${cardName}, ${side}`, figureText(scopes[side])]);
  return [[`${cardName}, both sides`, figureText(figure)], ...sides];
}

function agreementOf({ agreement }: CardFacts): string[] {
  if (!agreement) return ['## Agreement', 'Undefined: it takes two annotators.'];
  const pairs = agreement.pairs.filter(({ sentences }) => sentences > 0);
  const tables = pairs.map(({ annotators, sentences, measures }) =>
    table(
      [`${annotators.map(literal).join(' and ')}, ${plural(sentences, 'sentence pair')}`, 'Value'],
      measures.flatMap(pairRows),
    ),
  );
  if (agreement.group && agreement.group.annotators.length > 2) {
    const rows = agreement.group.measures.map(({ name, figure }) => [`${name}, both sides`, figureText(figure)]);
    tables.push(table(['All annotators', 'Value'], rows));
  }
  if (tables.length === 0) return ['## Agreement', 'Undefined: no two annotators finished the same sentence.'];
  const scope = 'Before adjudication, over the sentence pairs that both finished.';
  return ['## Agreement', scope, ...tables, `Signature: \`${agreement.signature}\``];
}

function ruleUsed({ rule, annotators }: CardFacts): string[] {
  if (annotators.length < 2) return ['## Rule', 'With one annotator, the gold set is their finished work.'];
  const sentences = `In sentences that at least ${rule.singles ? 'one annotator' : 'two annotators'} finished`;
  return [
    '## Rule',
    `**${rule.quorum}**. ${sentences} and nobody rejected, the gold set holds ${QUORUM_WORDS[rule.quorum]}, with the ` +
      'union of their variants. An adjudicator’s ruling goes before this rule.',
  ];
}

function disputesLeft({ disputes, variantRulings }: CardFacts): string[] {
  const states = ['ruled', 'open', 'flagged'] as const;
  const count = (some: Dispute[]): number[] => states.map((state) => some.filter((one) => one.state === state).length);
  const kinds = [
    ...DIFFERENCE_KINDS,
    ...(disputes.some(({ kind }) => kind === 'vanished') ? ['vanished' as const] : []),
  ];
  const rows = kinds.map((kind) => [KIND_TITLES[kind], ...count(disputes.filter((one) => one.kind === kind))]);
  const ids = [...new Set(disputes.filter(({ state }) => state !== 'ruled').map(({ id }) => id))];
  const more = ids.length > MOST_IDS_LISTED ? `, and ${(ids.length - MOST_IDS_LISTED).toLocaleString('en')} more` : '';
  return [
    '## Disputes',
    table(['Difference', 'Ruled', 'Open', 'Flagged'], [...rows, ['All', ...count(disputes)]]),
    'The rule decides the open ones, and the flagged ones, whose annotations changed after the ruling. ' +
      `Variants struck or added by a ruling: ${variantRulings.toLocaleString('en')}.`,
    ids.length === 0
      ? 'No dispute is open.'
      : `Sentence pairs with an open or flagged dispute: ${ids.slice(0, MOST_IDS_LISTED).map(literal).join(', ')}${more}.`,
  ];
}

/** What a reader of the gold set should know of it, in Markdown. It has no date, so equal sets have equal cards. */
export function dataCard(facts: CardFacts): string {
  const { name, settings, annotators } = facts;
  const languages = SIDES.map((side) => `${languageName(settings.languages[side])} (${settings.languages[side]})`);
  const blocks = [
    `# Gold set: ${literal(name)}`,
    `Term pairs in ${languages.join(' and ')}, made with Termloom. ` +
      `Annotators: ${annotators.map(literal).join(', ') || 'none'}.`,
    ...counts(facts),
    ...documentsOf(facts),
    ...agreementOf(facts),
    ...ruleUsed(facts),
    ...disputesLeft(facts),
  ];
  return `${blocks.join('\n\n')}\n`;
}
