import type { AgreementReport, Versions } from '../../../shared/commands/agreement.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import type { SentenceWork } from '../../../shared/model.ts';
import { writeText } from '../../formats/io/output.ts';
import type { Project } from '../../project/Project.ts';
import { readWork } from '../../project/readWork.ts';
import type { Handlers, ReadContext } from '../context.ts';
import { version } from '../version.ts';
import { termsInDispute } from './core/DisputedTerms.ts';
import { measureAgreement } from './core/measure.ts';

const RESAMPLES = 1000;

export function agreementReport({ project, progress }: ReadContext, seed: number): AgreementReport {
  const annotators = project.annotators.all();
  const sentences = project.pairs.count();
  function* work(): Generator<SentenceWork> {
    for (const batch of readWork(project, annotators)) {
      progress('Comparing the annotators', batch[0]!.pair.no / sentences);
      yield* batch;
    }
  }
  return measureAgreement(work(), {
    annotators: annotators.map(({ name }) => name),
    sentences,
    settings: { tokenizer: project.settings.tokenizer, seed, resamples: RESAMPLES, version: version() },
    keyOf: (source) => project.languages.source.key(source),
    onPair: (done, all) => progress('Working out the intervals', done / all),
  });
}

function versionsOf(project: Project, { annotators, term, pairs }: Parsed<'agreement.versions'>): Versions[] {
  const [first, second] = [project.annotators.resolve(annotators[0]), project.annotators.resolve(annotators[1])];
  return pairs.map((no) => ({
    pair: project.pairs.get(no),
    terms: termsInDispute(
      [project.annotations.get(first, no).terms, project.annotations.get(second, no).terms],
      (source) => project.languages.source.key(source) === term,
    ),
  }));
}

async function reportText(format: 'html' | 'json' | 'csv', report: AgreementReport, project: Project): Promise<string> {
  if (format === 'json') return (await import('./report/json.ts')).agreementJson(report);
  if (format === 'csv') return (await import('./report/csv.ts')).agreementCsv(report);
  const { agreementHtml } = await import('./report/html.ts');
  return agreementHtml(report, project.info(), (wanted) => versionsOf(project, wanted));
}

export const handlers: Handlers<'agreement'> = {
  'agreement.report': ({ seed }, context) => agreementReport(context, seed),
  'agreement.versions': (wanted, { project }) => versionsOf(project, wanted),

  async 'agreement.export'({ format, out, seed }, context) {
    const path = out && context.paths.file(out);
    const text = await reportText(format, agreementReport(context, seed), context.project);
    if (!path) return { files: [], text };
    return { files: await writeText(path, text) };
  },
};
