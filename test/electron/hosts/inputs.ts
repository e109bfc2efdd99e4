// Inputs that are made from the command table, so that a new command is tried without anyone remembering to.
import { language, path } from '../../../shared/commands/declare.ts';
import { commands } from '../../../shared/commands/index.ts';

/** Each step is a field's name, or the number of an item or of a union's option. */
function* partsOf(schema, steps = []) {
  yield { schema, steps };
  const { innerType, in: given, element, shape, options, items } = schema.def;
  if (innerType ?? given) yield* partsOf(innerType ?? given, steps);
  for (const [step, part] of Object.entries(shape ?? options ?? items ?? (element ? [element] : [])))
    yield* partsOf(part, [...steps, step]);
}

/** Every part of every command's input. `name` is like "corpus.export gold.card". */
export const FIELDS = Object.entries(commands).flatMap(([command, { input }]) =>
  [...partsOf(input)].map((part) => ({ ...part, command, name: `${command} ${part.steps.join('.')}` })),
);

/** The least input that a schema takes, with `value` at the end of `steps`, and `file` for any other path it needs. */
export function inputWith(schema, steps, value, file) {
  if (steps?.length === 0) return value;
  if (schema === path) return file;
  if (schema === language) return 'hi';
  const { type, innerType, element, shape, options, entries, values } = schema.def;
  const below = (part, step) => inputWith(part, steps?.[0] === step ? steps.slice(1) : undefined, value, file);
  if (innerType) return steps || type === 'nullable' ? inputWith(innerType, steps, value, file) : undefined;
  if (shape) return Object.fromEntries(Object.entries(shape).map(([key, part]) => [key, below(part, key)]));
  if (options) return below(options[steps?.[0] ?? 0], steps?.[0] ?? '0');
  if (element) return [below(element, '0')];
  return values?.[0] ?? Object.values(entries ?? {})[0] ?? { string: 'jsonl', number: 1, boolean: false }[type];
}
