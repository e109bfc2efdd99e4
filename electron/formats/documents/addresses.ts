const ADDRESS = /([(<[]?)((?:(?:https?|ftps?):|www\.)\S*)$/;
const OWN_ADDRESS = /^(?:(?:https?|ftps?):|www\.)/;
const CLOSERS: Record<string, string> = { '(': ')', '<': '>', '[': ']' };
/** In characters: how much of the text before a break is searched for the start of an address. */
export const LONGEST_ADDRESS = 300;

/** Whether a word reads as the rest of a path or of an address, rather than as a word of the sentence. */
export function looksLikePath(word: string): boolean {
  return (
    /^[\w~%][\w~%+-]*(?:[/_#=@]|\.\w\w|-\w+-|[a-z][A-Z][a-z]+[A-Z])/.test(word) && !/^(?:and\/or|I\/O)\b/.test(word)
  );
}

/** Whether a web address at the end of `before` goes on in the next line. */
export function addressGoesOn(before: string, next: string): boolean {
  const [, opener = '', address] = ADDRESS.exec(before.slice(-LONGEST_ADDRESS)) ?? [];
  if (!address || /[)>\]][.,;:!?]*$/.test(address)) return false;
  if (/^\w+:\/{0,2}$/.test(address)) return /^[\w/]/.test(next) && (address.endsWith('/') || next.startsWith('/'));
  const word = /^\S*/.exec(next)![0];
  if (OWN_ADDRESS.test(word)) return address.endsWith('=');
  if (opener && word.includes(CLOSERS[opener]!) && /^[\w/.?#~%&=-]/.test(word) && !/[,;]$/.test(address)) return true;
  if (/[_=&#-]$/.test(address)) return /^[\w%]/.test(word);
  if (address.endsWith('?')) return word.includes('=');
  if (address.endsWith('/')) return looksLikePath(word) || /^[/?#]\w/.test(word);
  if (/[.:]$/.test(address))
    return /^[\p{Ll}\d]/u.test(word) && (looksLikePath(word) || /^(?:html?|php|pdf|org|com)\b/.test(word));
  return /^[/.?#_-]\w/.test(word);
}
