interface Field {
  code: string;
  /** Its code has ended, and its result has begun. */
  isShown: boolean;
}

const CONTENTS = /^\s*(TOC|INDEX|TOA)\b/i;
const NOTE_MARKER = /^\s*NOTEREF\b.*\\f/i;
/** Older versions of Word write ruby as an equation: the reading raised, and then the word. */
const RUBY = /^\s*EQ\b.*\\o\s*\\a[a-z]\s*\(\\s\\up\s*\d+\([^()]*\)[,;]([^()]*)\)/i;
const LONGEST_CODE = 1000;
const DEEPEST = 100;

/** The fields that are open at a point of the text. One may hold others, and may span paragraphs. */
export class Fields {
  #open: Field[] = [];

  get inContents(): boolean {
    return this.#open.some(({ code }) => CONTENTS.test(code));
  }

  /** Whether text here is part of a field's code, or repeats a note's marker. */
  get hideText(): boolean {
    return this.#open.some(({ code, isShown }) => !isShown || NOTE_MARKER.test(code));
  }

  begin(): void {
    if (this.#open.push({ code: '', isShown: false }) > DEEPEST) this.#open.shift();
  }

  addCode(text: string): void {
    const field = this.#open.at(-1);
    if (field) field.code = (field.code + text).slice(0, LONGEST_CODE);
  }

  separate(): void {
    const field = this.#open.at(-1);
    if (field) field.isShown = true;
  }

  /** Gives the text that only the field's code holds. */
  end(): string {
    const field = this.#open.pop();
    return (field && !field.isShown && RUBY.exec(field.code)?.[1]) || '';
  }

  /** A field that is never ended must not swallow the rest of the document. */
  endParagraph(isHeading: boolean): void {
    this.#open = this.#open.filter(({ code }) => !isHeading && !NOTE_MARKER.test(code));
    for (const field of this.#open) field.isShown = true;
  }
}
