import { spanOf, wording } from '../../../testProject.ts';

const lettersBefore = (text, words) => [...text.slice(0, text.indexOf(words)).replaceAll(' ', '')].length;

/** Shorthands for one annotator, which go by the pairs as they are now. */
export function reshaping(call) {
  const open = (no) => call('pair.open', { at: { no } });
  const move = async (no, given, agreed) => {
    const { pair, neighbours } = await call('pair.surroundings', { no });
    return call('pair.reshape', { no, seen: [pair, neighbours[given.to]?.pair ?? pair], move: given, agreed });
  };
  const edit = async (no, ...edits) => call('pair.edit', { no, revision: (await open(no)).revision, edits });
  const place = async (no, source, target) => {
    const { pair } = await open(no);
    return { source: source && [spanOf(pair.source, source)], target: target && [spanOf(pair.target, target)] };
  };
  const rows = async () => (await call('pair.list', { limit: 1000 })).rows;
  return {
    call,
    open,
    edit,
    move,
    place,
    merge: (no) => move(no, { type: 'merge', to: 'next' }),
    /** The second pair begins with these words. */
    async split(no, source, target, agreed) {
      const { pair } = await open(no);
      const sizes = { source: lettersBefore(pair.source, source), target: lettersBefore(pair.target, target) };
      return move(no, { type: 'split', sizes }, agreed);
    },
    async finish(no, ...terms) {
      const places = await Promise.all(terms.map((term) => place(no, ...term)));
      return edit(no, ...places.map((at) => ({ type: 'mark', place: at })), { type: 'status', status: 'done' });
    },
    async correct(no, change) {
      const { pair, revision } = await open(no);
      return call('pair.correct', { no, revision, texts: { source: change(pair.source), target: pair.target } });
    },
    texts: async () => (await rows()).map(({ id, source, target }) => `${id}: ${source} | ${target}`),
    /** Such as "1a done lien=gage". */
    async work() {
      const views = await Promise.all((await rows()).map(({ no }) => open(no)));
      return views.map(({ pair, annotation }) =>
        [pair.id, annotation.status, ...annotation.terms.map((term) => wording(term) + (term.unsure ? '?' : ''))].join(
          ' ',
        ),
      );
    },
  };
}

export const PAIRS = [
  ['A lien arose. The writ came.', 'Un gage naquit. Le bref arriva.'],
  ['The court sat.', 'La cour siégea. Les frais restent.'],
  ['The fee stays. Bail was set.', 'La caution fut fixée.'],
  ['The deed is void.', 'L’acte est nul.'],
];
