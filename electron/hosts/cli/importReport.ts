import type { ImportReport } from '../../../shared/commands/transfer.ts';
import { plural } from '../../../shared/text/plural.ts';
import { describePairing } from '../../../shared/wording/pairing.ts';
import { table } from './terminal.ts';

export function describeCounts(
  noun: string,
  report: Pick<ImportReport, 'format' | 'read' | 'added' | 'known'>,
): string {
  const { format, read, added, known } = report;
  const counts = { added, 'already there': known, 'left out': read - added - known };
  const parts = Object.entries(counts).filter(([label, count]) => count > 0 || label === 'added');
  const outcome = parts.map(([label, count]) => `${count.toLocaleString('en')} ${label}`).join(', ');
  return `Read ${plural(read, noun)} (${format}): ${outcome}.\n`;
}

function describeWork({ work }: ImportReport): string {
  if (work.length === 0) return '';
  const figures = ['new', 'changed', 'unchanged', 'termsAdded', 'termsRemoved', 'entries'] as const;
  return table([
    ['Annotator', 'New pairs', 'Changed', 'Unchanged', 'Terms added', 'Terms removed', 'Termbank changes'],
    ...work.map((change) => [change.annotator, ...figures.map((name) => String(change[name]))]),
  ]);
}

export function describeImport(report: ImportReport, dryRun = false): string {
  const { annotator, annotated, terms } = report;
  const counts = [describeCounts('pair', report), ...describePairing(report).map((line) => `${line}\n`)].join('');
  if (dryRun) return `${counts}${describeWork(report)}This was a dry run: nothing was changed.\n`;
  if (report.format === 'project') return counts + describeWork(report);
  if (annotator === null) return counts;
  if (annotated === 0) return `${counts}Annotations by ${annotator}: nothing new.\n`;
  return `${counts}Annotations by ${annotator}: ${plural(terms, 'term')} in ${plural(annotated, 'pair')}.\n`;
}
