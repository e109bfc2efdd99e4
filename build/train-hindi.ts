// Usage: node build/train-hindi.ts hi_pud-ud-test.conllu
// Rebuilds the Hindi tagger's model. The same treebank gives the same bytes.
import { writeFileSync } from 'node:fs';
import { readAllConllu } from '../electron/formats/conllu.ts';
import { Input } from '../electron/formats/io/input.ts';
import { Notices } from '../electron/formats/notices.ts';
import { trainModel, writeModel } from '../electron/nlp/language/hindi/model.ts';
import { seededRandom } from '../electron/nlp/statistics/random.ts';

const [treebank] = process.argv.slice(2);
if (!treebank) throw new Error('Give the file of the Hindi PUD treebank, hi_pud-ud-test.conllu.');

const sentences = await readAllConllu(await Input.open(treebank, { notices: new Notices() }));
const model = trainModel(
  sentences.map(({ words }) => words),
  seededRandom(1),
);
for (const [name, text] of Object.entries(writeModel(model))) {
  writeFileSync(new URL(`../electron/nlp/language/hindi/model/${name}`, import.meta.url), text);
}
console.error(`${sentences.length} sentences gave ${model.weights.size} features and ${model.lemmas.size} word forms.`);
