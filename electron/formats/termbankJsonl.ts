import { z } from 'zod';
import { bySide, otherSide, type Sided } from '../../shared/model.ts';
import type { GlossaryReader, GlossaryRecord, GlossaryWriter } from './format.ts';
import { isJsonLines, jsonLine, readJsonLines } from './io/jsonLines.ts';
import { badInput } from './notices.ts';

const words = z.array(z.string()).nullish();
const lists = z.object({ source: words, target: words }).nullish();
const entrySchema = z.object({
  source: z.string(),
  target: z.string(),
  variants: lists,
  deprecated: lists,
  definition: z.string().nullish(),
  note: z.string().nullish(),
  marks: z.unknown().optional(),
  terms: z.unknown().optional(),
});

const info = {
  name: 'jsonl',
  title: 'JSON Lines',
  description: 'One term pair a line, with its variants, definition and note.',
  extensions: ['jsonl', 'ndjson', 'json'],
};

export const termbankJsonlReader: GlossaryReader = {
  ...info,
  files: 1,
  recognises: (inputs) => inputs.some(isJsonLines),
  async *read([input], { notices, reverse }) {
    const oriented = <Value>(pick: (side: 'source' | 'target') => Value): Sided<Value> =>
      bySide((side) => pick(reverse ? otherSide(side) : side));
    for await (const lines of readJsonLines(input!, entrySchema, notices, [])) {
      yield lines.map(({ at, value }) => {
        if (value.terms) throw badInput(at, 'this seems to be a corpus, not a glossary. Import it as a corpus.');
        const record: GlossaryRecord = {
          at,
          ...oriented((side) => value[side]),
          variants: oriented((side) => value.variants?.[side] ?? []),
        };
        if (value.deprecated) record.deprecated = oriented((side) => value.deprecated?.[side] ?? []);
        if (value.definition) record.definition = value.definition;
        if (value.note) record.note = value.note;
        if (typeof value.marks === 'number' && value.marks > 0) record.marks = value.marks;
        return record;
      });
    }
  },
};

export const termbankJsonlWriter: GlossaryWriter = {
  ...info,
  async write(batches, { output }) {
    const write = await output.open();
    for await (const entries of batches) {
      const lines = entries.map(({ source, target, variants, deprecated, definition, note, marks }) =>
        jsonLine({ source, target, variants, deprecated, definition, note, marks }),
      );
      await write(lines.join(''));
    }
  },
};
