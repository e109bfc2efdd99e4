import type { Input } from '../io/input.ts';
import { badInput, Notices } from '../notices.ts';
import type { XmlElement } from '../xml/element.ts';
import { readXml } from '../xml/read.ts';

/** The elements with one of `names`, as `readXml` gives them. */
export async function* elementsOf(
  xml: Input,
  names: readonly string[],
  progress?: (done: number) => void,
): AsyncGenerator<XmlElement> {
  for await (const batch of readXml(xml, names)) {
    yield* batch;
    progress?.(xml.fraction);
  }
}

/** The XML files inside a DOCX or an ODT. They are streamed, under the limits of any file in a zip. */
export class Parts {
  readonly #input: Input;

  constructor(input: Input) {
    if (!input.members) throw badInput(input.name, 'this document is damaged or cut short.');
    this.#input = input;
  }

  has(path: RegExp): boolean {
    return this.#input.members!.some((member) => path.test(member.path));
  }

  /** A part that is missing has no elements. */
  async *elements(
    path: RegExp,
    names: readonly string[],
    progress?: (done: number) => void,
  ): AsyncGenerator<XmlElement> {
    const member = this.#input.members!.find((one) => path.test(one.path));
    if (!member) return;
    const part = await this.#input.openMember(member, { notices: new Notices(), encoding: 'utf-8' });
    yield* elementsOf(part, names, progress);
  }
}
