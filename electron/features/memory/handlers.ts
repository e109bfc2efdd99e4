import type { Handlers } from '../context.ts';
import { exampleFrom, termsIn, warningsOn } from './core/terms.ts';
import { upToDateMemory } from './memories.ts';

const MOST_SHOWN = 10;

export const handlers: Handlers<'memory'> = {
  async 'memory.open'({ file, method }, context) {
    const { units, notices, memory } = await upToDateMemory(file, context);
    return {
      pairs: units.length,
      notices,
      example: exampleFrom(units, context.project.termbankOf(context.annotator)),
      tooFewToLearn: method === 'classifier' && !memory.train(),
    };
  },

  async 'memory.lookUp'({ file, sentence, least, method }, context) {
    const { memory } = await upToDateMemory(file, context);
    const termbank = context.project.termbankOf(context.annotator);
    const terms = termsIn(sentence, termbank);
    const found = memory.lookUp(sentence, { least, method, limit: MOST_SHOWN + 1 });
    const matches = found
      .slice(0, MOST_SHOWN)
      .map((match) => ({ ...match, warnings: warningsOn(match, terms, termbank) }));
    return { sentence, matches, more: found.length > MOST_SHOWN, terms };
  },
};
