import { WORD_LISTS_PATH, type WordListName } from '../../shared/text/words/lists.ts';

/**
 * The page's side of `#readWordList`. It blocks, once for each list, since a selection snaps to tokens within its own
 * event, and only the text shows that a list is needed.
 */
export function readWordList(name: WordListName): string {
  const request = new XMLHttpRequest();
  request.open('GET', `${WORD_LISTS_PATH}/${name}`, false);
  request.send();
  if (request.status !== 200) throw new Error(`The list of words "${name}" could not be read (${request.status}).`);
  return request.responseText;
}
