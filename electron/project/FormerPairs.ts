import { firstWhere } from '../../shared/firstWhere.ts';
import type { Pair, Sided } from '../../shared/model.ts';
import { digest } from './Pairs.ts';
import type { Sql } from './Sql.ts';

function sourceEnds(pairs: readonly Pair[]): number[] {
  let length = 0;
  return pairs.map(({ source }) => (length += source.length + 1));
}

/** The pairs that were split or merged. Copies and exports that were made before still name them. */
export class FormerPairs {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** A pair near which the text of the former pair with this id now stands. */
  nearId(id: string): number | undefined {
    return this.#sql.value('SELECT near FROM former_pairs WHERE id = ?', id);
  }

  /** The former pairs that had these texts, in order. */
  withTexts(texts: Sided<string>): { id: string; near: number }[] {
    return this.#sql.rows('SELECT id, near FROM former_pairs WHERE digest = ? ORDER BY near, id', digest(texts));
  }

  /** Records that the `made` pairs, from number `first`, have taken the place of the `old` ones. */
  note(old: readonly Pair[], first: number, made: readonly Pair[]): void {
    const [oldEnds, newEnds] = [sourceEnds(old), sourceEnds(made)];
    const nears = old.map((_, n) => {
      const holder = firstWhere(newEnds, (end) => end > (oldEnds[n - 1] ?? 0) + 1);
      return Math.max(1, first + Math.min(holder, made.length - 1));
    });
    const follow = `UPDATE former_pairs SET near = coalesce(@nears ->> CAST(near - @first AS INTEGER), near + @by) WHERE near >= @first`;
    this.#sql.run(follow, { nears: JSON.stringify(nears), first, by: made.length - old.length });
    for (const [n, pair] of old.entries()) {
      for (const texts of pair.original ? [pair, pair.original] : [pair])
        this.#sql.run('INSERT OR REPLACE INTO former_pairs VALUES (?, ?, ?)', pair.id, digest(texts), nears[n]!);
    }
    for (const { id } of made) this.#sql.run('DELETE FROM former_pairs WHERE id = ?', id);
  }
}
