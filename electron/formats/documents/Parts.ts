import type { Input } from '../io/input.ts';
import { badInput, Notices } from '../notices.ts';
import type { XmlElement } from '../xml/element.ts';
import { readXml } from '../xml/read.ts';

/** The XML files inside a DOCX or an ODT. */
export class Parts {
  readonly #input: Input;

  constructor(input: Input) {
    if (!input.members) throw badInput(input.name, 'this document is damaged or cut short.');
    this.#input = input;
  }

  /** The path of the first part that matches. */
  find(pattern: RegExp): string | undefined {
    return this.#input.members!.find(({ path }) => pattern.test(path))?.path;
  }

  /** The elements with one of `names`, as `readXml` gives them. A part that is missing has none. */
  async *elements(
    path: string | undefined,
    names: readonly string[],
    progress?: (done: number) => void,
  ): AsyncGenerator<XmlElement> {
    const member = this.#input.members!.find((one) => one.path.toLowerCase() === path?.toLowerCase());
    if (!member) return;
    const part = await this.#input.openMember(member, { notices: new Notices(), encoding: 'utf-8' });
    for await (const batch of readXml(part, names)) {
      yield* batch;
      progress?.(part.fraction);
    }
  }
}
