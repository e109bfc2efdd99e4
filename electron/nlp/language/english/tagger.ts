import { createRequire } from 'node:module';
import type winkNlp from 'wink-nlp';
import type { Model, WinkMethods } from 'wink-nlp';
import { Offsets } from '../../../../shared/text/offsets.ts';
import type { Tagger } from '../tokens.ts';

// The packages are large, so they are read only when they are needed.
const load = createRequire(import.meta.url);

export function englishTagger(): Tagger {
  let nlp: WinkMethods | undefined;
  return (sentence, tokens) => {
    nlp ??= (load('wink-nlp') as typeof winkNlp)(load('wink-eng-lite-web-model') as Model, ['pos']);
    // The tagger splits the text in its own way, so its tags are laid over ours by position.
    const own = nlp.readDoc(sentence).tokens();
    const tags = own.out(nlp.its.pos);
    const tagAt = Array.from({ length: sentence.length }, () => 'X');
    let at = 0;
    for (const [n, word] of own.out().entries()) {
      const start = sentence.indexOf(word, at);
      if (start >= 0) tagAt.fill(tags[n]!, start, (at = start + word.length));
    }
    const offsets = new Offsets(sentence);
    return tokens.map(({ start }) => tagAt[offsets.toUtf16(start)]!);
  };
}
