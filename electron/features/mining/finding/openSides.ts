import { basename } from 'node:path';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, SIDES, type Sided } from '../../../../shared/model.ts';
import { languageName } from '../../../../shared/text/languages.ts';
import { Notices } from '../../../formats/notices.ts';
import type { ReadContext } from '../../context.ts';
import { openDocument, type OpenedDocument } from '../extraction/readDocuments.ts';

export interface OpenedSide {
  files: OpenedDocument[];
  notices: Notices;
}

/** Reads the documents of both languages before the slow work begins, and names every one that cannot be used. */
export async function openSides(
  documents: Sided<string[]>,
  { project, paths, progress }: ReadContext,
): Promise<Sided<OpenedSide>> {
  const opened = bySide((): OpenedSide => ({ files: [], notices: new Notices() }));
  const all = SIDES.flatMap((side) => documents[side].map((file) => ({ side, path: paths.file(file) })));
  const causes: string[] = [];
  const removals: string[] = [];
  for (const [n, { side, path }] of all.entries()) {
    const [{ files, notices }, tag] = [opened[side], project.settings.languages[side]];
    const report = (done: number): void => progress('Opening the documents', (n + done) / all.length);
    try {
      report(0);
      files.push(await openDocument(path, tag, { notices, progress: report }));
    } catch (error) {
      if (!(error instanceof UserError) || error.code !== 'bad-input') throw error;
      causes.push(error.message);
      removals.push(`${basename(path)} from the ${languageName(tag)} documents`);
    }
  }
  if (causes.length === 0) return opened;
  const remedy = `Remove ${new Intl.ListFormat('en-GB').format(removals)}, and search again. The others stay chosen.`;
  throw new UserError('bad-input', [remedy, ...causes].join('\n'));
}
