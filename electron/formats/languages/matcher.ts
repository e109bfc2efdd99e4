import type { UserError } from '../../../shared/errors.ts';
import { bySide, otherSide, type Side, type Sided } from '../../../shared/model.ts';
import { baseLanguage, canonicalLanguage, languageName, scriptOf } from '../../../shared/text/languages.ts';
import { badInput } from '../notices.ts';

const MOST_TAGS_KEPT = 1000;
const MOST_TAGS_NAMED = 12;

function plain(tag: string): string {
  return canonicalLanguage(tag) ?? tag.trim().toLowerCase();
}

/** 4 the same tag, 3 a wider or narrower one, 2 another region, 1 another script, 0 another language. */
function closeness(tag: string, wanted: string): number {
  if (tag === wanted) return 4;
  if (baseLanguage(tag) !== baseLanguage(wanted)) return 0;
  if (canonicalLanguage(tag) && scriptOf(tag) !== scriptOf(wanted)) return 1;
  return tag.startsWith(`${wanted}-`) || wanted.startsWith(`${tag}-`) ? 3 : 2;
}

/** Tells a project's sides among a file's language tags: by exact tag, then by base language, never by position. */
export class LanguageMatcher {
  readonly #languages: Sided<string>;
  readonly #fits = new Map<string, Sided<number>>();

  constructor(languages: Sided<string>) {
    this.#languages = bySide((side) => plain(languages[side]));
  }

  /** How well the tag suits the side; 0 if it does not, or if it suits the other side better. */
  fit(tag: string, side: Side): number {
    let fits = this.#fits.get(tag);
    if (!fits) {
      fits = bySide((one) => closeness(plain(tag), this.#languages[one]));
      if (this.#fits.size < MOST_TAGS_KEPT) this.#fits.set(tag, fits);
    }
    return fits[side] >= fits[otherSide(side)] ? fits[side] : 0;
  }

  /** The items that suit each side best, in their order. One that suits both alike ("en" for en-US and en-GB) is left out. */
  pick<Item>(items: readonly Item[], tagOf: (item: Item) => string | undefined): Sided<Item[]> {
    return bySide((side) => {
      const fits = items.map((item) => {
        const tag = tagOf(item) ?? '';
        return this.fit(tag, otherSide(side)) > 0 ? 0 : this.fit(tag, side);
      });
      const best = fits.reduce((most, fit) => Math.max(most, fit), 1);
      return items.filter((_, i) => fits[i] === best);
    });
  }

  /** The tags that the file has shown so far. */
  get seen(): string[] {
    return [...new Set([...this.#fits.keys()].filter(Boolean).map(plain))];
  }
}

/** "English (en)", or the tag alone if it names no known language. */
export function describeLanguage(tag: string): string {
  const canonical = canonicalLanguage(tag);
  const name = canonical && languageName(canonical);
  return name && name !== canonical ? `${name} (${canonical})` : `"${tag.slice(0, 40)}"`;
}

export function wrongLanguages(place: string, found: readonly string[], project: Sided<string>): UserError {
  const names = found.slice(0, MOST_TAGS_NAMED).map(describeLanguage);
  const list = new Intl.ListFormat('en-GB').format(found.length > names.length ? [...names, 'others'] : names);
  const wanted = `${describeLanguage(project.source)} and ${describeLanguage(project.target)}`;
  return badInput(place, `the file is in ${list || 'no stated language'}, but the project is in ${wanted}.`);
}

export const REVERSED = "The file has the project's languages the other way round, so its sides were swapped";
