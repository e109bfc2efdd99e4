import { expect, test } from 'vitest';
import { readModel, trainModel, writeModel } from '../../../../../electron/nlp/language/hindi/model.ts';
import { tagForms } from '../../../../../electron/nlp/language/hindi/perceptron.ts';
import { analyseHindi, tagHindi } from '../../../../../electron/nlp/language/hindi/tagger.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { keyedTokens } from '../../../../../electron/nlp/language/tokens.ts';
import { seededRandom } from '../../../../../electron/nlp/statistics/random.ts';

test('tags a sentence', () => {
  const sentence = 'सरकार ने किसानों को नई जमीन दी है।';
  const tags = tagHindi(sentence, keyedTokens(sentence, Language.of('hi'), 'unicode'));
  expect(tags.join(' ')).toBe('NOUN ADP NOUN ADP ADJ NOUN VERB AUX PUNCT');
});

test('tells the verb की from the postposition, and gives it the lemma of करना', () => {
  const words = analyseHindi('सरकार ने योजना की घोषणा की।');
  const [infinitive] = analyseHindi([{ text: 'करना', tag: 'VERB' }]);
  expect(words[3]).toMatchObject({ tag: 'ADP', lemma: 'का' });
  expect(words[5]).toMatchObject({ tag: 'VERB', lemma: infinitive.lemma });
});

test('a given lemma may be a root or an infinitive', () => {
  const [root, infinitive] = analyseHindi(['चुन', 'चुनना'].map((lemma) => ({ text: 'चुना', tag: 'VERB', lemma })));
  expect(root.lemma).toBe(infinitive.lemma);
});

test('training is repeatable, and its files give a model that has learnt', () => {
  const sentence = [
    { text: 'बच्चे', tag: 'NOUN', lemma: 'बच्चा' },
    { text: 'घर', tag: 'NOUN', lemma: 'घर' },
    { text: 'गए', tag: 'VERB', lemma: 'जाना' },
  ];
  const train = () => writeModel(trainModel([sentence, sentence.toReversed(), sentence], seededRandom(1)));
  expect(train()).toEqual(train());
  const model = readModel(train());
  expect(tagForms(model, ['बच्चे', 'घर', 'गए'])).toEqual(['NOUN', 'NOUN', 'VERB']);
  expect([...model.lemmas.values()]).toEqual(['जाना', 'बच्चा']);
});
