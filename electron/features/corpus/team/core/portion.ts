import { createHash } from 'node:crypto';
import type { Portion } from '../../../../../shared/commands/team.ts';
import { UserError } from '../../../../../shared/errors.ts';
import { plural } from '../../../../../shared/text/plural.ts';

/** Floyd's algorithm. Each draw is a hash, so a seed gives the same sample on every machine and in every release. */
function sample(total: number, size: number, seed: number): Set<number> {
  const chosen = new Set<number>();
  for (let most = total - size + 1; most <= total; most++) {
    const drawn = 1 + (createHash('sha256').update(`${seed} ${most}`).digest().readUIntBE(0, 6) % most);
    chosen.add(chosen.has(drawn) ? most : drawn);
  }
  return chosen;
}

/** Gives the test of whether a pair's number is in the portion, for a corpus of `total` pairs. */
export function selector(portion: Portion, total: number): (no: number) => boolean {
  const refuse = (cause: string): never => {
    throw new UserError('bad-input', cause);
  };
  const held = `the project has only ${plural(total, 'sentence pair')}`;
  if (total === 0) refuse('The project has no sentences to copy yet.');
  if (portion.kind === 'all') return () => true;
  if (portion.kind === 'range') {
    const { first, last } = portion;
    if (first > last) refuse(`The range ${first} to ${last} ends before it starts.`);
    if (last > total) refuse(`The range ends at pair ${last}, but ${held}.`);
    return (no) => first <= no && no <= last;
  }
  if (portion.size > total) refuse(`A sample of ${portion.size} cannot be drawn: ${held}.`);
  const chosen = sample(total, portion.size, portion.seed);
  return (no) => chosen.has(no);
}
