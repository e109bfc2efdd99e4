import { z } from 'zod';
import { SIDES, type Side, type Span } from '../../shared/model.ts';
import type { Input } from './io/input.ts';
import { readJsonLines } from './io/jsonLines.ts';
import { badInput, type Notices } from './notices.ts';

/** A character that is pointed at, or some words that are selected, in the sentence pair with this id. */
export type Pointing = { at: string; id: string; side: Side } & ({ offset: number } | { spans: Span[] });

const offset = z.int('expected a whole number').min(0, 'offsets count from 0');
const line = z.object({
  id: z.union([z.string(), z.int()], 'expected a string or a whole number'),
  side: z.enum(SIDES),
  offset: offset.nullish(),
  spans: z
    .array(z.tuple([offset, offset]))
    .min(1, 'expected at least one span')
    .nullish(),
});

/** JSON Lines of `{"id","side","offset"}` or `{"id","side","spans"}`. `at` names the file and the line. */
export async function readPointings(input: Input, notices: Notices): Promise<Pointing[]> {
  if (input.kind !== 'text') throw badInput(input.name, `this seems to be ${input.seemsToBe}, not JSON Lines.`);
  const lines = (await Array.fromAsync(readJsonLines(input, line, notices))).flat();
  return lines.map(({ at, value: { id, side, offset, spans } }) => {
    const place = { at, id: String(id), side };
    if (offset != null && spans) throw badInput(at, 'give either "offset" or "spans", not both.');
    if (offset != null) return { ...place, offset };
    if (!spans) throw badInput(at, 'give "offset" to point at a character, or "spans" to select words.');
    const empty = spans.find(([start, end]) => end <= start);
    if (empty) throw badInput(at, `the span [${empty.join(', ')}] does not end after its start.`);
    return { ...place, spans };
  });
}
