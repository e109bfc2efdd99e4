/** ICU's lists of words. `cj` is for Chinese and Japanese. */
export const WORD_LISTS = ['burmese', 'cj', 'khmer', 'lao', 'thai'] as const;
export type WordListName = (typeof WORD_LISTS)[number];

/** Where the page fetches a list, by its name. */
export const WORD_LISTS_PATH = '/api/words';
