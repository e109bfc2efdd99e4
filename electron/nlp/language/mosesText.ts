// Text as Moses's escape-special-chars.perl writes it, and as its deescape-special-chars.perl reads it.

const ESCAPES = new Map(
  Object.entries({
    '&': '&amp;',
    '|': '&#124;',
    '<': '&lt;',
    '>': '&gt;',
    "'": '&apos;',
    '"': '&quot;',
    '[': '&#91;',
    ']': '&#93;',
  }),
);
const SIGNS = new Map([
  ...Array.from(ESCAPES, ([sign, escape]) => [escape, sign] as const),
  // Those of older versions, and the hyphen that `tokenizer.perl -a` splits off.
  ...Object.entries({ '&bar;': '|', '&bra;': '[', '&ket;': ']', '@-@': '-' }),
]);
const ESCAPE = new RegExp([...SIGNS.keys()].join('|'), 'g');

export function escapeMoses(text: string, signs = /[&|<>'"[\]]/g): string {
  return text.replace(signs, (sign) => ESCAPES.get(sign)!);
}

/** The escape that begins at this UTF-16 offset, if any. */
export function escapeAt(text: string, at: number): string | undefined {
  return SIGNS.keys().find((escape) => text.startsWith(escape, at));
}

/** Escapes what is not escaped yet, since Moses's tokeniser may have done so. */
export function escapeMosesOnce(text: string): string {
  return text.replace(/[&|<>'"[\]]/g, (sign, at: number) =>
    sign === '&' && escapeAt(text, at) ? sign : ESCAPES.get(sign)!,
  );
}

/** `write` says what takes an escape's place, if not simply its sign. */
export function unescapeMoses(text: string, write = (sign: string, _escape: string): string => sign): string {
  return text.replace(ESCAPE, (escape) => write(SIGNS.get(escape)!, escape));
}

/** A phrase of a phrase table, as plain text. Of a word with factors, such as `jacks|NNS`, the first is read. */
export function plainPhrase(phrase: string): string {
  return unescapeMoses(phrase.replace(/\|\S*/g, '').trim());
}
