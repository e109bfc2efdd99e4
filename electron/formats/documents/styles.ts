import type { Role } from './Blocks.ts';

/** Word and LibreOffice store the English names of their own styles, whatever language they show them in. */
const ROLES: [RegExp, Role][] = [
  [/^(toc|contents|index|(figure|illustration|table|object|user) index) ?(\d+|heading)$/i, 'contents'],
  [/^table of (figures|authorities)$/i, 'contents'],
  [/^(heading ?\d*|title|subtitle)$/i, 'heading'],
  [/^(html preformatted|preformatted text|source ?code|code( ?block)?|macro( text)?)$/i, 'preformatted'],
  [/^list ?(bullet|number)( ?\d)?$/i, 'item'],
];

const LONGEST_CHAIN = 30;

export function roleOfStyle(name: string): Role | undefined {
  return ROLES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Styles that are based on one another. What a style leaves undefined comes from the nearest that defines it. */
export class StyleSheet<Style extends object> {
  readonly #styles = new Map<string, { parent: string | undefined; style: Style }>();

  define(id: string, parent: string | undefined, style: Style): void {
    this.#styles.set(id, { parent, style });
  }

  has(id: string): boolean {
    return this.#styles.has(id);
  }

  get<Key extends keyof Style>(id: string | undefined, key: Key): Style[Key] | undefined {
    // A damaged file may base two styles on each other.
    for (let steps = 0; id !== undefined && steps < LONGEST_CHAIN; steps++) {
      const found = this.#styles.get(id);
      if (found?.style[key] !== undefined) return found.style[key];
      id = found?.parent;
    }
    return undefined;
  }
}
