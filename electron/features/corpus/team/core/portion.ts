import { createHash } from 'node:crypto';
import type { Portion } from '../../../../../shared/commands/team.ts';
import { UserError } from '../../../../../shared/errors.ts';
import type { Pair } from '../../../../../shared/model.ts';
import { plural } from '../../../../../shared/text/plural.ts';

const MOST_NAMED = 10;

type Test = (pair: Pick<Pair, 'no' | 'document'>) => boolean;

/** Floyd's algorithm. Each draw is a hash, so a seed gives the same sample on every machine and in every release. */
function sample(total: number, size: number, seed: number): Set<number> {
  const chosen = new Set<number>();
  for (let most = total - size + 1; most <= total; most++) {
    const drawn = 1 + (createHash('sha256').update(`${seed} ${most}`).digest().readUIntBE(0, 6) % most);
    chosen.add(chosen.has(drawn) ? most : drawn);
  }
  return chosen;
}

function refuse(cause: string): never {
  throw new UserError('bad-input', cause);
}

/** Names are compared in one normal form, since a file's name may spell "é" in two characters and a keyboard in one. */
function ofDocuments(names: (string | null)[], documents: string[]): Test {
  if (documents.length === 0) refuse('No pair of the project has a document.');
  const known = new Set(documents.map((name) => name.normalize()));
  const wanted = new Set(names.map((name) => name?.normalize()));
  const unknown = [...wanted].find((name) => name !== undefined && !known.has(name));
  if (unknown !== undefined) {
    const alike = documents.filter((name) => name.toLowerCase().includes(unknown.toLowerCase()));
    const offered = alike.length > 0 ? alike : documents;
    const listed = offered.slice(0, MOST_NAMED).map((name) => `“${name}”`);
    const more = offered.length > MOST_NAMED ? `, and ${plural(offered.length - MOST_NAMED, 'other')}` : '';
    refuse(`The project has no document “${unknown}”. It has ${listed.join(', ')}${more}.`);
  }
  return ({ document }) => wanted.has(document?.normalize());
}

/** Gives the test of whether a pair is in the portion, for a corpus of `total` pairs from these documents. */
export function selector(portion: Portion, total: number, documents: () => string[]): Test {
  const held = `the project has only ${plural(total, 'sentence pair')}`;
  if (total === 0) refuse('The project has no sentences to copy yet.');
  if (portion.kind === 'all') return () => true;
  if (portion.kind === 'documents') return ofDocuments(portion.names, documents());
  if (portion.kind === 'range') {
    const { first, last } = portion;
    if (first > last) refuse(`The range ${first} to ${last} ends before it starts.`);
    if (last > total) refuse(`The range ends at pair ${last}, but ${held}.`);
    return ({ no }) => first <= no && no <= last;
  }
  if (portion.size > total) refuse(`A sample of ${portion.size} cannot be drawn: ${held}.`);
  const chosen = sample(total, portion.size, portion.seed);
  return ({ no }) => chosen.has(no);
}
