import { UserError } from '../../../shared/errors.ts';
import { SIDES, type Side } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { quote } from '../../../shared/text/spans.ts';
import type { CorpusWriter, ExportedPair } from '../format.ts';
import { jsonLine } from '../io/jsonLines.ts';
import { LIMITS, megabytes } from '../io/limits.ts';
import type { Notices } from '../notices.ts';
import { reportExtras, sideNames } from '../writing.ts';
import { exportedStem } from './files.ts';
import { VARIANTS_NOTE } from './standoff.ts';

/** brat grows slow on long documents. */
const PAIRS_PER_DOCUMENT = 100;
/** All that Python, and so brat, ends a line at. */
// oxlint-disable-next-line no-control-regex
const LINE_BREAKS = /[\n\v\f\r\x1C-\x1E\x85\u2028\u2029]|^\uFEFF/g;

export const bratWriter: CorpusWriter = {
  name: 'brat',
  title: 'brat stand-off',
  description: 'A zip with a folder of texts and spans for each language. The two sides of a term share a type.',
  extensions: ['zip'],
  async write(batches, { output, languages, notices }) {
    const { Zip, ZipDeflate } = await import('fflate');
    const write = await output.open();
    const folders = sideNames(languages);
    const packed: Uint8Array[] = [];
    let [files, bytes] = [0, 0];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      if ((bytes += chunk.length) >= LIMITS.file) throw tooLarge(megabytes(LIMITS.file));
      packed.push(chunk);
    });
    const add = (path: string, text: string): void => {
      if (++files > LIMITS.zipEntries) throw tooLarge(plural(LIMITS.zipEntries, 'file'));
      const file = new ZipDeflate(path);
      zip.add(file);
      file.push(Buffer.from(text), true);
    };
    let documents = 0;
    let mostTerms = 1;
    for await (const batch of batches) {
      for (const item of batch) {
        reportExtras(item, ['ids', 'the names of documents'], notices);
        mostTerms = Math.max(mostTerms, item.annotation.terms.length);
      }
      for (let first = 0; first < batch.length; first += PAIRS_PER_DOCUMENT) {
        const name = exportedStem(++documents);
        for (const side of SIDES) {
          const { txt, ann } = documentOf(batch.slice(first, first + PAIRS_PER_DOCUMENT), side, notices);
          add(`${folders[side]}/${name}.txt`, txt);
          add(`${folders[side]}/${name}.ann`, ann);
        }
      }
      await write(Buffer.concat(packed.splice(0)));
    }
    for (const side of SIDES) add(`${folders[side]}/annotation.conf`, configuration(mostTerms));
    zip.end();
    await write(Buffer.concat(packed));
  },
};

function tooLarge(limit: string): UserError {
  return new UserError(
    'bad-input',
    `This corpus is too large for brat's zip, which holds ${limit}. Choose another format.`,
  );
}

function documentOf(items: ExportedPair[], side: Side, notices: Notices): { txt: string; ann: string } {
  let [txt, ann] = ['', ''];
  let start = 0;
  let id = 0;
  for (const { pair, annotation } of items) {
    const sentence = pair[side].replace(LINE_BREAKS, ' ');
    if (sentence !== pair[side]) notices.add('Line breaks in sentences became spaces', `pair ${pair.id}, ${side}`);
    for (const [i, { [side]: mark }] of annotation.terms.entries()) {
      if (!mark) continue;
      const ranges = mark.spans.map(([from, to]) => `${start + from} ${start + to}`).join(';');
      ann += `T${++id}\tTerm${i + 1} ${ranges}\t${quote(sentence, mark.spans)}\n`;
      if (mark.variants.length > 0) ann += `#${id}\tAnnotatorNotes T${id}\t${VARIANTS_NOTE}${jsonLine(mark.variants)}`;
    }
    txt += `${sentence}\n`;
    start += [...sentence].length + 1;
  }
  return { txt, ann };
}

function configuration(types: number): string {
  const entities = Array.from({ length: types }, (_, i) => `Term${i + 1}\n`).join('');
  const nesting = '<OVERLAP>\tArg1:<ENTITY>, Arg2:<ENTITY>, <OVL-TYPE>:<ANY>';
  return `[entities]\n${entities}\n[relations]\n${nesting}\n\n[events]\n\n[attributes]\n`;
}
