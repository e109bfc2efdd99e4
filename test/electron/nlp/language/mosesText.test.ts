import { expect, test } from 'vitest';
import { escapeMoses, plainPhrase, unescapeMoses } from '../../../../electron/nlp/language/mosesText.ts';

test("escapes as Moses's scripts do, and undoes each escape once", () => {
  const [plain, escaped] = [`& | < > ' " [ ] &lt;`, '&amp; &#124; &lt; &gt; &apos; &quot; &#91; &#93; &amp;lt;'];
  expect(escapeMoses(plain)).toBe(escaped);
  expect(unescapeMoses(escaped)).toBe(plain);
  expect(unescapeMoses('&bra; a &bar; b &ket; &nbsp;')).toBe('[ a | b ] &nbsp;');
});

test('a phrase loses its factors, but not an escaped bar', () => {
  expect(plainPhrase(' X|NN @-@|HYPH rays|NNS &#124;|SYM ')).toBe('X - rays |');
});
