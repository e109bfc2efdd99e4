import { createHash } from 'node:crypto';
import type { PairingReport } from '../../../../shared/commands/transfer.ts';
import { countPlaces, scoresOf, type Row } from '../../../../shared/documents.ts';
import { SIDES, type Pair, type Side } from '../../../../shared/model.ts';
import { withoutSpaces } from '../../../../shared/text/joinSentences.ts';
import type { CorpusRecord } from '../../../formats/format.ts';
import type { Notices } from '../../../formats/notices.ts';
import { whyLeftOut } from '../../../nlp/alignment/sentences/leftOut.ts';
import type { Project } from '../../../project/Project.ts';

/** Of all the text of both documents, without white space, so that it does not depend on how that was split or paired. */
function hashOf(records: CorpusRecord[]): string {
  const hash = createHash('sha256');
  const textsOf = (rows: Row[] | undefined, side: Side): string[] =>
    rows?.flatMap((row) => row[side].map(({ text }) => text)) ?? [];
  for (const side of SIDES) {
    for (const { pairing, [side]: own } of records) {
      for (const text of [...textsOf(pairing!.before, side), own, ...textsOf(pairing!.after, side)])
        hash.update(withoutSpaces(text.normalize()));
    }
    hash.update('\n');
  }
  return hash.digest('base64url');
}

/** Admits the documents of one import, each under a name of its own, and counts what became of their sentences. */
export class DocumentImport {
  readonly #project: Project;
  readonly #notices: Notices;
  #names: Set<string | null> | undefined;
  #report: PairingReport | undefined;

  constructor(project: Project, notices: Notices) {
    this.#project = project;
    this.#notices = notices;
  }

  /** Undefined unless sentences were paired. */
  get report(): PairingReport | undefined {
    return this.#report;
  }

  /**
   * Adds all the pairs that were made of two documents, unless the project has these documents. A pair is added even
   * if another document has the same, since the review and the neighbours need each document whole.
   */
  addPaired(records: CorpusRecord[], append: (record: CorpusRecord) => Pair): void {
    const { pairedDocuments, pairings, pairs } = this.#project;
    const report = (this.#report ??= {
      documents: 0,
      doubtful: 0,
      leftOut: { alone: 0, untranslated: 0, wordless: 0 },
    });
    const hash = hashOf(records);
    const stored = records.map((record) => pairs.withTexts(record));
    // As when the project was made from an export of these pairs, which keeps no record of the pairing.
    const cameAsCorpus = stored.every((twins) => twins.some(({ no }) => !pairings.get(no)));
    const known = pairedDocuments.nameOf(hash) ?? (cameAsCorpus ? records[0]!.document : undefined);
    if (known !== undefined) {
      this.#notices.name('Documents that the project has already were not added again', known);
      return;
    }
    const document = this.#freeName(records[0]!.document!);
    pairedDocuments.add(hash, document);
    if (stored.filter((twins) => twins.length > 0).length > records.length / 2) {
      const message =
        'Documents that mostly repeat pairs of the project were added whole, so those pairs are there twice';
      this.#notices.name(message, document);
    }
    report.documents++;
    report.doubtful += countPlaces(records.flatMap(({ pairing }) => scoresOf(pairing!)));
    for (const record of records) {
      const { pairing } = record;
      pairings.put(append({ ...record, document }).no, pairing);
      const others = [...(pairing!.before ?? []), ...(pairing!.after ?? [])];
      for (const row of others) {
        const why = whyLeftOut(row) ?? 'alone';
        report.leftOut[why] += Math.max(row.source.length, row.target.length);
      }
    }
  }

  /** The pairs of two files that are in step, such as subtitles, under the name that they have or a free one. */
  named(records: CorpusRecord[]): CorpusRecord[] {
    const stored = records.map((record) => this.#project.pairs.withTexts(record));
    if (stored.every((pairs) => pairs.length > 0)) return records;
    const holders = stored.flatMap((pairs) => [...new Set(pairs.map(({ document }) => document))]);
    const counted = Map.groupBy(holders, (name) => name).entries();
    const [earlier] = counted.find(([name, uses]) => name && uses.length > records.length / 2) ?? [];
    const document = earlier ?? this.#freeName(records[0]!.document!);
    return records.map((record) => ({ ...record, document }));
  }

  #freeName(wanted: string): string {
    const names = (this.#names ??= new Set(this.#project.documents.list().map(({ name }) => name)));
    let name = wanted;
    for (let n = 2; names.has(name); n++) name = `${wanted} (${n})`;
    if (name !== wanted) this.#notices.name('Documents whose name was in use were given another', name);
    names.add(name);
    return name;
  }
}
