const SIGNS_OF_CODE = /[{}[\]<>=$\\|_#@~^`]|\w\(|;$|\/\w|\s--?\w/gm;
const ENDS_OF_SENTENCES = /\p{L}[)"”’»]?(?:[.!?](?=["”’»]?(?:\s|$))|[。！？।؟])/gu;
/** Prose has a sign of code in fewer letters than one in so many, as in a web address now and then. */
const LETTERS_PER_SIGN = 60;

/** Whether preformatted text is a program, a command or its output, rather than sentences. */
export function isCode(text: string): boolean {
  // Mail is quoted with ">".
  const unquoted = text.replace(/^[> \t]+/gm, '');
  const count = (pattern: RegExp): number => unquoted.match(pattern)?.length ?? 0;
  const signs = count(SIGNS_OF_CODE);
  if (signs * LETTERS_PER_SIGN > count(/\p{L}/gu)) return true;
  // A bare command, such as "make install".
  return count(ENDS_OF_SENTENCES) === 0 && !/[\p{Lu}\P{ASCII}]/u.test(unquoted);
}
