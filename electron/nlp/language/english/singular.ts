const IRREGULAR = new Map(
  Object.entries({
    children: 'child',
    men: 'man',
    women: 'woman',
    feet: 'foot',
    teeth: 'tooth',
    mice: 'mouse',
    criteria: 'criterion',
    phenomena: 'phenomenon',
  }),
);
const NOT_PLURAL = /(?:ss|us|is|ics|^news|^series|^species|^means|^lens|^bias|^diabetes)$/;
const PLURALS: [RegExp, string][] = [
  [/(?<=..)ies$/, 'y'],
  [/(?<=ss|x|ch|sh)es$/, ''],
  [/(?<=ly|the|no|bo)ses$/, 'sis'],
  [/(?<=..)s$/, ''],
  [/es$/, ''],
  [/ices$/, 'ex'],
  [/ices$/, 'ix'],
  [/ves$/, 'f'],
];

/** The first singular that general English knows, or else the first that spelling allows. */
export function englishSingular(word: string, perMillion: (form: string) => number): string {
  if (IRREGULAR.has(word)) return IRREGULAR.get(word)!;
  if (!word.endsWith('s') || NOT_PLURAL.test(word.toLowerCase())) return word;
  const singulars = PLURALS.filter(([ending]) => ending.test(word)).map(([ending, singular]) =>
    word.replace(ending, singular),
  );
  return singulars.find((singular) => perMillion(singular.toLowerCase()) > 0) ?? singulars[0] ?? word;
}
