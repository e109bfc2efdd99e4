import { UNIVERSAL_TAGS } from '../nlp/language/universalTags.ts';
import type { Batches } from './format.ts';
import type { Input } from './io/input.ts';
import { firstLines, isBlank, readLines } from './io/lines.ts';
import { badInput } from './notices.ts';

export interface ConlluWord {
  text: string;
  /** Left out where the file has `_`. */
  lemma?: string;
  /** Universal Dependencies part of speech. */
  tag: string;
}

export interface ConlluSentence {
  /** The file and line where it starts. */
  at: string;
  /** The `# text` comment, or else the tokens as they were spaced. */
  text: string;
  /** Syntactic words: the parts of a multiword token, and no empty nodes. */
  words: ConlluWord[];
}

const COLUMNS = 10;
const TEXT_COMMENT = /^#\s*text\s*=(.*)$/s;
const ID = /^(\d+)(?:-(\d+)|(\.\d+))?$/;

export function isConllu(input: Input): boolean {
  if (input.extension === 'conllu') return true;
  const cells = firstLines(input, 100)
    .find((line) => !line.startsWith('#'))
    ?.split('\t');
  return cells?.length === COLUMNS && /^1(-\d+)?$/.test(cells[0]!);
}

class SentenceBuilder {
  readonly #at: string;
  readonly #words: ConlluWord[] = [];
  #comment: string | undefined;
  #spelt = '';
  #speltUpTo = 0;

  constructor(at: string) {
    this.#at = at;
  }

  add(line: string, at: string): void {
    if (line.startsWith('#')) {
      this.#comment = TEXT_COMMENT.exec(line)?.[1]?.trim() ?? this.#comment;
      return;
    }
    const cells = line.split('\t');
    if (cells.length !== COLUMNS) {
      throw badInput(at, `CoNLL-U has ${COLUMNS} columns with tabs between them, but this line has ${cells.length}.`);
    }
    const [id, text, lemma, written] = cells as [string, string, string, string];
    const [, first, last, emptyNode] = ID.exec(id) ?? [];
    if (emptyNode) return;
    const no = this.#words.length + 1;
    if (Number(first) !== no) {
      throw badInput(at, `word ${no} should come next, not “${id}”. A blank line must stand between sentences.`);
    }
    if (no > this.#speltUpTo) {
      this.#spelt += cells[9]!.trimEnd().split('|').includes('SpaceAfter=No') ? text : `${text} `;
      this.#speltUpTo = Number(last ?? first);
    }
    if (last) return;
    // Version 1 of Universal Dependencies differs in this one name.
    const tag = written === 'CONJ' ? 'CCONJ' : written;
    if (!UNIVERSAL_TAGS.has(tag)) {
      throw badInput(at, `column 4 must hold a Universal Dependencies part of speech, such as NOUN, not “${tag}”.`);
    }
    this.#words.push({ text, tag, ...(lemma !== '_' && { lemma }) });
  }

  /** Comments alone make no sentence, unless they give its text: that is how an empty output keeps its place. */
  finish(): ConlluSentence[] {
    if (this.#words.length === 0) {
      if (this.#comment) throw badInput(this.#at, 'this sentence has a text but no words.');
      if (this.#comment === undefined) return [];
    }
    return [{ at: this.#at, text: this.#comment ?? this.#spelt.trimEnd(), words: this.#words }];
  }
}

/** Tagged sentences in any language, as https://universaldependencies.org/format.html describes them. */
export async function* readConllu(input: Input): Batches<ConlluSentence> {
  let open: SentenceBuilder | undefined;
  for await (const lines of readLines(input)) {
    const sentences: ConlluSentence[] = [];
    for (const { no, text } of lines) {
      if (isBlank(text)) {
        sentences.push(...(open?.finish() ?? []));
        open = undefined;
      } else {
        (open ??= new SentenceBuilder(input.at(no))).add(text, input.at(no));
      }
    }
    yield sentences;
  }
  if (open) yield open.finish();
}

export async function readAllConllu(input: Input): Promise<ConlluSentence[]> {
  return (await Array.fromAsync(readConllu(input))).flat();
}
