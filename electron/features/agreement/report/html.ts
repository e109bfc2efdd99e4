import type {
  AgreementReport,
  ChanceFigure,
  DisputedTerm,
  PairAgreement,
  Scope,
  Versions,
} from '../../../../shared/commands/agreement.ts';
import type { Parsed } from '../../../../shared/commands/index.ts';
import type { ProjectInfo } from '../../../../shared/commands/project.ts';
import { SIDES, type Term } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import {
  certaintyOf,
  countOf,
  coverageOf,
  decimal,
  disputeNote,
  groupCoverageOf,
  idleNote,
  pairOf,
  SCOPE_NAMES,
  SCOPES,
  stretchNote,
  termCountsOf,
  whole,
} from '../../../../shared/wording/agreement.ts';
import { html, htmlReport, htmlTable, markedText, type Html } from '../../../formats/report/html.ts';
import { lineChart, type Line } from '../../../formats/report/lineChart.ts';

const TERMS_SHOWN = 20;
const SENTENCES_SHOWN = 5;

type ReadVersions = (wanted: Parsed<'agreement.versions'>) => Versions[];

export function agreementHtml(report: AgreementReport, project: ProjectInfo, read: ReadVersions): string {
  const { languages } = project;
  const finished = report.annotators.map(({ name, finished }) => `${name} finished ${whole(finished)}`).join(', ');
  const body = [
    html`<p>
      ${languages.source} → ${languages.target}, ${plural(report.sentences, 'sentence')}. ${finished}${finished && '.'}
      ${idleNote(report)}
    </p>`,
    report.pairs.length === 0 && html`<p>Agreement needs at least two annotators.</p>`,
    report.annotators.length > 2 && matrix(report),
    report.pairs.map((pair) => [figures(pair, report.sentences), along(pair), disputes(pair, project, read)]),
    groupFigures(report),
    html`<h2>Method</h2>
      <p>
        A token is a word or a punctuation mark, and is in a term if a mark overlaps it. Intervals are the middle 95% of
        ${whole(report.settings.resamples)} bootstrap resamples of the sentences. F1 counts the term pairs of both
        annotators together; overlapping pairs are matched one to one.
      </p>
      <p>Signature: <code>${report.signature}</code></p>`,
  ];
  return htmlReport(`Agreement in ${project.name}`, body);
}

function matrix(report: AgreementReport): Html {
  const names = report.annotators.map(({ name }) => name);
  const cell = (pair: PairAgreement | undefined): Html =>
    pair
      ? html`${decimal(pair.kappa.both.value)} / ${decimal(pair.f1.value)}<br /><small
            >${pair.kappa.both.reason ?? plural(pair.sentences, 'sentence')}</small
          >`
      : html`–`;
  const rows = names.map((one) => [one, ...names.map((other) => cell(pairOf(report, one, other)))]);
  return html`<h2>Every two annotators</h2>
    ${htmlTable(['Kappa / exact F1', ...names], rows)}`;
}

function chanceRow(scope: Scope, figure: ChanceFigure): string[] {
  return [
    SCOPE_NAMES[scope],
    decimal(figure.value),
    decimal(figure.observed),
    decimal(figure.expected),
    countOf(figure),
    certaintyOf(figure),
  ];
}

function groupFigures({ group, sentences }: AgreementReport): Html[] {
  return (group?.measures ?? []).map((measure) => {
    const { name, scopes } = measure;
    const rows = SCOPES.map((scope) => chanceRow(scope, scopes[scope]));
    return html`<h2>${name}</h2>
      <p>Word-level agreement beyond chance, among all annotators. ${groupCoverageOf(measure, sentences)}</p>
      ${htmlTable(['Side', 'Value', 'Observed', 'Expected', 'Counted over', 'Note'], rows)}`;
  });
}

function figures(pair: PairAgreement, corpus: number): Html {
  const [first, second] = pair.annotators;
  const heading = html`<h2>${first} and ${second}</h2>
    <p>${coverageOf(pair, corpus)}</p>`;
  if (pair.sentences === 0)
    return html`${heading}
      <p>Every figure is undefined. ${pair.f1.reason}</p>`;
  const cards = pair.measures.map(
    ({ name, figure, basis, meaning }) =>
      html`<section>
        <h3>${name}</h3>
        <strong>${decimal(figure.value)}</strong>
        <p>${certaintyOf(figure)}<br />${basis}</p>
        <small>${meaning}</small>
      </section>`,
  );
  const tables = SCOPES.map((scope) => {
    const { both, onlyFirst, onlySecond, neither } = pair.kappa[scope].table;
    const rows = [
      [`${first}: term`, whole(both), whole(onlyFirst)],
      [`${first}: not`, whole(onlySecond), whole(neither)],
    ];
    return htmlTable([SCOPE_NAMES[scope], `${second}: term`, `${second}: not`], rows);
  });
  return html`${heading}
    <div class="cards">${cards}</div>
    <p>${termCountsOf(pair)}</p>
    <h3>Word by word</h3>
    ${htmlTable(
      ['Side', 'Kappa', 'Observed', 'Expected', 'Counted over', 'Certainty'],
      SCOPES.map((scope) => chanceRow(scope, pair.kappa[scope])),
    )}
    <div class="columns">${tables}</div>`;
}

function along({ along: stretches }: PairAgreement): Html | false {
  if (stretches.length < 2) return false;
  const line = (name: string, measure: 'kappa' | 'f1'): Line => ({
    name,
    points: stretches.map((stretch) => ({ x: (stretch.first + stretch.last) / 2, y: stretch[measure] })),
  });
  return html`<h3>Along the corpus</h3>
    <p>${stretchNote(stretches)}</p>
    ${lineChart('Sentence number', [line('Cohen’s kappa', 'kappa'), line('F1, exact pairs', 'f1')])}`;
}

function disputes(
  { annotators, disputed }: PairAgreement,
  { languages }: ProjectInfo,
  read: ReadVersions,
): Html | false {
  if (disputed.length === 0) return false;
  const version = ({ pair }: Versions, terms: Term[]): Html[] =>
    SIDES.map((side) => {
      const spans = terms.flatMap((term) => term[side]?.spans ?? []);
      return markedText(pair[side], spans, languages[side]);
    });
  const listed = (terms: Term[]): string =>
    terms.map(({ source, target }) => `${source?.text ?? '–'} = ${target?.text ?? '–'}`).join('; ');
  const entry = (term: DisputedTerm): Html => {
    const rows = read({ annotators, term: term.key, pairs: term.pairs.slice(0, SENTENCES_SHOWN) }).flatMap((versions) =>
      versions.terms.map((terms, whose) => [
        `${versions.pair.no}, ${annotators[whose]}`,
        ...version(versions, terms),
        listed(terms) || 'Not marked',
      ]),
    );
    const more = term.pairs.slice(SENTENCES_SHOWN);
    return html`<details>
      <summary>
        <b><bdi lang="${languages.source}">${term.source}</bdi></b> <small>${disputeNote(term, annotators)}</small>
      </summary>
      ${htmlTable(['Sentence', 'Source', 'Target', 'Term pairs'], rows, 'prose')}
      ${more.length > 0 && html`<p><small>Also in sentences ${more.join(', ')}.</small></p>`}
    </details>`;
  };
  return html`<h3>Terms that cause most disagreement</h3>
    ${disputed.slice(0, TERMS_SHOWN).map(entry)}`;
}
