const LONGEST_ENTITY = 1000;
const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The entities of one file. Only short, plain text is ever put in: no other file, and no entity within an entity. */
export class Entities {
  /** Null for one that stands for another file. */
  readonly #declared = new Map<string, string | null>();
  readonly #refuse: (cause: string) => never;

  constructor(refuse: (cause: string) => never) {
    this.#refuse = refuse;
  }

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
      if (!this.#declared.has(name!)) this.#declared.set(name!, double ?? single ?? null);
    }
  }

  resolve(name: string): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const value = this.#declared.get(name);
    if (value === null) this.#refuse(`the entity &${name}; stands for another file, and those are never read.`);
    if (value === undefined) {
      this.#refuse(
        /^[\w.-]{1,40}$/.test(name)
          ? `the entity &${name}; is not defined in this file. Write the character itself in its place.`
          : 'this is not well-formed XML: an "&" at or before this line must be written as "&amp;".',
      );
    }
    if (value.length > LONGEST_ENTITY || /<|&(?!#|(amp|lt|gt|quot|apos);)/.test(value)) {
      this.#refuse(`the entity &${name}; is too long or holds other entities or tags, so it is not expanded.`);
    }
    return value.replace(/&(#?)(\w+);/g, (_, numeric: string, reference: string) => {
      if (!numeric) return PREDEFINED.get(reference)!;
      const code = Number(`0${reference}`);
      const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '';
      return character && character.isWellFormed() ? character : this.#refuse(`the entity &${name}; is malformed.`);
    });
  }
}
