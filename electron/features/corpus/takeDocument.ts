import type { Pair } from '../../../shared/model.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import type { Notices } from '../../formats/notices.ts';
import type { Project } from '../../project/Project.ts';

/** Gives a stored pair the document of the record that it was matched with, unless it has one. */
export function takeDocument(project: Project, pair: Pair, { at, document }: CorpusRecord, notices: Notices): void {
  if (document === undefined || document.normalize() === pair.document?.normalize()) return;
  if (pair.document === undefined) {
    project.documents.set(pair.no, document);
    notices.add('Pairs that were already in the project now have the document that the file gives them', at);
  } else {
    notices.add('Pairs that the project has in another document stayed there', `${at}, in ${pair.document}`);
  }
}
