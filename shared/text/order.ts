const HAN = /\p{sc=Han}/gu;

/** One ideograph, and then the code point in letters, which sort alike everywhere. */
function spelt(ideograph: string): string {
  const digits = ideograph.codePointAt(0)!.toString(16).padStart(5, '0');
  return `一${digits.replace(/./g, (digit) => 'abcdefghijklmnop'[Number.parseInt(digit, 16)]!)}`;
}

/**
 * Compares texts in an alphabetical order that is the same on every host. Node sorts Chinese characters by radical and
 * Chromium by block, so they go by code point here.
 */
export function alphabetical(options?: { numeric: boolean }): (one: string, other: string) => number {
  const { compare } = new Intl.Collator('en', options);
  return (one, other) => compare(one.replace(HAN, spelt), other.replace(HAN, spelt));
}
