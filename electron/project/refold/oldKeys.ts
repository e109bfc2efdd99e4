import { bySide, type Side, type Sided } from '../../../shared/model.ts';
import type { Language } from '../../nlp/language/Language.ts';
import type { Sql } from '../Sql.ts';

/** Folds an old key anew, for the tables that have only the key. Call it before the termbank is rebuilt. */
export function keyRenewer(sql: Sql, languages: Sided<Language>): Sided<(old: string) => string> {
  const withHalfSpaces = sql.values<string>('SELECT text FROM outputs WHERE instr(text, char(0x200C))');
  return bySide((side: Side) => {
    const language = languages[side];
    const found = sql.rows<{ key: string; text: string }>(`SELECT key, ${side} AS text FROM found_pairs`);
    const texts = new Map(found.map(({ key, text }) => [key.split('\t')[side === 'source' ? 0 : 1], text]));
    const words = withHalfSpaces.flatMap((text) => text.match(/[\p{L}\p{M}\u200C]+/gu) ?? []);
    const written = new Map(
      words.filter((word) => word.includes('\u200C')).map((word) => [language.keysOfWord(word).form, word]),
    );
    // An old key has no half-spaces, and has spaces around every dash and every mark of katakana.
    const likelyText = (old: string): string =>
      old
        .replace(/ (?=ー|\p{M})/gu, '')
        .replace(/ [–‒־] /g, ' - ')
        .replace(/\S+/g, (word) => written.get(language.keysOfWord(word).form) ?? word);
    const inTermbank = `SELECT ${side} FROM termbank WHERE ${side}_key = ?`;
    return (old) => language.key(texts.get(old) ?? sql.value<string>(inTermbank, old) ?? likelyText(old));
  });
}
