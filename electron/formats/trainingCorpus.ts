import { bySide, SIDES, type Side, type Sided } from '../../shared/model.ts';
import { plural } from '../../shared/text/plural.ts';
import type { GlossaryEntry, GlossaryWriter } from './format.ts';
import type { Notices } from './notices.ts';
import { openSides } from './writing.ts';

/** Fifty forms a side, far above any real entry. It keeps the files' size in step with the termbank's. */
const MOST_COMBINATIONS = 2500;
const CHARACTERS_HELD = 1_000_000;

/** A term and its variants. A line break in one would put the files of a parallel corpus out of step. */
function linesOf(entry: GlossaryEntry, side: Side): string[] {
  const forms = [entry[side], ...entry.variants[side]].map((form) => form.replace(/[\s\p{Cc}]+/gu, ' ').trim());
  return [...new Set(forms)].filter(Boolean).map((form) => `${form}\n`);
}

/** Each form with each translation. Where those are too many, each form with the other side's term. */
function pairsOf(entry: GlossaryEntry, notices: Notices): Sided<string>[] {
  const lines = bySide((side) => linesOf(entry, side));
  const all = lines.source.length * lines.target.length;
  const pairs = lines.source.flatMap((source, n) =>
    (n === 0 || all <= MOST_COMBINATIONS ? lines.target : lines.target.slice(0, 1)).map((target) => ({
      source,
      target,
    })),
  );
  if (pairs.length < all) {
    notices.add(
      `In entries with more than ${plural(MOST_COMBINATIONS, 'combination')} of forms, variants were paired only with the other language’s term`,
      `“${lines.source[0]!.trim()}” (${plural(all - pairs.length, 'pair')} of two variants left out)`,
    );
  }
  return pairs;
}

/** Terminology as a corpus (Pinnis 2015, section 4.3), for the translation model. */
export const parallelWriter: GlossaryWriter = {
  name: 'parallel',
  title: 'Parallel corpus for MT',
  description: 'Two line-aligned files that pair each term and variant with each of its translations.',
  // Each file ends in its language's tag.
  extensions: [],
  async write(batches, writing) {
    const write = await openSides(writing);
    const held = bySide(() => '');
    const flush = async (): Promise<void> => {
      for (const side of SIDES) {
        await write[side](held[side]);
        held[side] = '';
      }
    };
    for await (const batch of batches) {
      for (const entry of batch) {
        for (const pair of pairsOf(entry, writing.notices)) {
          for (const side of SIDES) held[side] += pair[side];
          if (held.source.length + held.target.length > CHARACTERS_HELD) await flush();
        }
      }
    }
    await flush();
  },
};

/** The same, for the language model. */
export const monolingualWriter: GlossaryWriter = {
  name: 'monolingual',
  title: 'Monolingual corpus for MT',
  description: 'Each term and variant of the target language once, on a line of its own.',
  extensions: ['txt'],
  async write(batches, { output }) {
    const write = await output.open();
    const written = new Set<string>();
    for await (const batch of batches) {
      const fresh = new Set(batch.flatMap((entry) => linesOf(entry, 'target')).filter((line) => !written.has(line)));
      for (const line of fresh) written.add(line);
      await write([...fresh].join(''));
    }
  },
};
