import { alignedReader } from '../aligned.ts';
import { isDocument, isPlainText } from '../documents/read.ts';
import type { CorpusReader } from '../format.ts';
import type { Input } from '../io/input.ts';
import { asSides } from '../languages/direction.ts';
import { badInput } from '../notices.ts';
import { isSubtitles } from '../subtitles/cues.ts';
import { subtitlesReader } from '../subtitles/reader.ts';
import { isFolder, readFolders } from './folders.ts';

/** These are not taken for running text. */
const DATA = /^(csv|tsv|tab|jsonl?|ndjson|pot?|ya?ml|ann|conllu?|xml|tmx|tbx|xlf|xliff|ini|log|sh|py|bat)$/;

/** Also one that cannot be read, such as an old Word file, since the reader of documents can say what to do. */
function isMeantAsDocument(input: Input): boolean {
  const named = input.kind === 'text' ? /^(docx|odt|pdf)$/ : /^(docx?|odt|rtf|pdf)$/;
  return isDocument(input) || named.test(input.extension);
}

function refuseData(files: Input[]): void {
  const data = files.find(({ extension }) => DATA.test(extension));
  if (data) throw badInput(data.name, 'this is not a document. If it is a corpus, import it by itself.');
}

export const documentsReader: CorpusReader = {
  name: 'documents',
  title: 'A document and its translation',
  description: 'DOCX, ODT, HTML, Markdown, PDF or running text. Both are split into sentences, which are then paired.',
  extensions: ['docx', 'odt', 'html', 'md', 'pdf'],
  files: 2,
  byDocument: true,
  pairsSentences: true,
  recognises: (inputs) => inputs.some(isMeantAsDocument),
  async *read(inputs, reading) {
    if (inputs.some(isFolder)) return yield* readFolders(inputs, reading, () => documentsReader);
    refuseData(inputs);
    const { readPair } = await import('./readPair.ts');
    yield await readPair(asSides(inputs, false), reading);
  },
};

export const foldersReader: CorpusReader = {
  name: 'folders',
  title: 'Two folders of documents',
  description: 'Each file is matched by name with its translation in the other folder.',
  extensions: [],
  files: 2,
  byDocument: true,
  pairsSentences: true,
  recognises: (inputs) => inputs.some(isFolder),
  read: (inputs, reading) =>
    readFolders(inputs, reading, (files) => {
      refuseData(files);
      if (files.every(isSubtitles)) return subtitlesReader;
      return files.every(isPlainText) && !files.some(isMeantAsDocument) ? alignedReader : documentsReader;
    }),
};
