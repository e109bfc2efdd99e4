// What a project should hold, in the simplest terms. It uses none of the engine's code, and counts words, not letters.
// Its numbers are those of the pairs as imported. One that is `joined` has been merged into the pair before it.

export const PEOPLE = ['a', 'b'];
export const SIDES = ['source', 'target'];
const NOUNS = [
  ['court', 'cour'],
  ['Court', 'Cour'],
  ['fee', 'frais'],
  ['lien', 'gage'],
  ['writ', 'bref'],
  ['bail', 'caution'],
  ['deed', 'acte'],
];
/** The words that a term may cover, first to last: plain, nested, with no counterpart, and two that touch no other. */
export const PLACES = [
  { source: [1, 1], target: [2, 2] },
  { source: [1, 2], target: [1, 2] },
  { source: [3, 3], target: null },
  { source: [4, 4], target: [4, 4] },
  { source: [5, 5], target: [5, 5] },
];
export const LONE_PLACES = [3, 4];
/** A correction may put this word in front. It is two units in UTF-16. */
const OPENING = '𐐨';

export function sentencesOf(no) {
  const nouns = [NOUNS[no % 2], ...[0, 1, 2, 3].map((i) => NOUNS[2 + ((no + i) % 5)])];
  const [source, target] = [0, 1].map((side) => nouns.map((noun) => noun[side]));
  return {
    source: { opened: false, words: ['the', ...source] },
    target: { opened: false, words: ['le', target[1], target[0], ...target.slice(2)] },
  };
}

export const sided = (make) => ({ source: make('source'), target: make('target') });
export const textOf = ({ opened, words }) => [...(opened ? [OPENING] : []), ...words].join(' ');
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** `spans` and `text` of one side of a place, or null. */
export function markOf(sentences, place, side) {
  if (!PLACES[place][side]) return null;
  const [first, last] = PLACES[place][side];
  const { opened, words } = sentences[side];
  const start = [...textOf({ opened, words: words.slice(0, first) })].length + 1;
  const text = words.slice(first, last + 1).join(' ');
  return { spans: [[start, start + text.length]], text };
}

export const spansOf = (sentences, place) => sided((side) => markOf(sentences, place, side)?.spans ?? null);

/** Such as "court=cour"; undefined for a term with no counterpart. */
export function wordingOf(sentences, place) {
  if (!PLACES[place].target) return undefined;
  return SIDES.map((side) => markOf(sentences, place, side).text.toLowerCase()).join('=');
}

/** `terms` and `verdicts` are by place. */
const BLANK = {
  text: null,
  work: { status: 'open', note: '', terms: {}, verdicts: {} },
  stance: { rejected: false, listing: null, barred: sided(() => []) },
  ruling: null,
  joined: false,
};

export class Model {
  pairs = 0;
  glossary = 0;
  /** By keys such as "text 1", "work a 1", "stance a court=cour" and "ruling 1 3". Values are never changed in place. */
  facts = new Map();
  history = { a: { undo: [], redo: [] }, b: { undo: [], redo: [] } };

  copy() {
    const { facts, history } = this;
    return Object.assign(new Model(), this, { facts: new Map(facts), history: structuredClone(history) });
  }

  get(key) {
    return this.facts.get(key) ?? BLANK[key.split(' ')[0]];
  }

  numbers() {
    return Array.from({ length: this.pairs }, (_, i) => i + 1);
  }

  /** The imported pairs that are now one with this. The first holds their status, note and ruling on the whole. */
  group(no) {
    while (this.get(`joined ${no}`)) no--;
    const group = [no];
    while (this.get(`joined ${++no}`)) group.push(no);
    return group;
  }

  groups() {
    return this.numbers().flatMap((no) => (this.get(`joined ${no}`) ? [] : [this.group(no)]));
  }

  /** The number that the project has for it now. */
  position(no) {
    return this.groups().findIndex((group) => group.includes(no)) + 1;
  }

  texts(group, sentences = (no) => this.get(`text ${no}`)) {
    return sided((side) => group.map((no) => textOf(sentences(no)[side])).join(' '));
  }

  /** Where it begins in the pair that holds it now. */
  starts(no) {
    const before = this.group(no).filter((other) => other < no);
    return sided((side) => (before.length > 0 ? [...this.texts(before)[side]].length + 1 : 0));
  }

  spans(no, place) {
    const [spans, starts] = [spansOf(this.get(`text ${no}`), place), this.starts(no)];
    return sided((side) => spans[side]?.map((span) => span.map((at) => at + starts[side])) ?? null);
  }

  changes(facts) {
    return Object.entries(facts).some(([key, value]) => !same(this.get(key), value));
  }

  /** One action that can be undone. */
  perform(who, { kind, no }, facts) {
    if (!this.changes(facts)) return;
    const undo = Object.fromEntries(Object.keys(facts).map((key) => [key, this.get(key)]));
    const touched = no ? [...this.group(no), ...(facts[`joined ${no}`] ? this.group(no - 1) : [])] : [];
    const action = { kind, touched, undo, redo: facts, disturbed: false };
    this.history[who] = { undo: [...this.history[who].undo, action].slice(-1000), redo: [] };
    this.#set(who, action, facts);
  }

  /** What may come of undoing or redoing. It may be refused only if someone else has had a hand in the same thing. */
  travel(who, direction) {
    const back = direction === 'undo' ? 'redo' : 'undo';
    const action = this.history[who][direction].at(-1);
    if (!action) return { done: () => {} };
    const done = (model) => {
      model.history[who][back].push(model.history[who][direction].pop());
      model.#set(who, action, action[direction]);
    };
    const refused = (model) => {
      model.history[who][direction].pop();
      for (const other of Object.values(model.history[who]).flat()) other.disturbed = true;
    };
    if (this.changes(action[back])) return { refused };
    return action.disturbed ? { done, refused } : { done };
  }

  #set(who, { kind, touched }, facts) {
    for (const [key, value] of Object.entries(facts)) this.facts.set(key, value);
    for (const other of Object.values(this.history[who === 'a' ? 'b' : 'a']).flat()) {
      const kinds = [kind, other.kind];
      const clashes = kinds.includes('correct') || kinds.includes('reshape') || same(kinds, ['rule', 'rule']);
      if (clashes && other.touched.some((no) => touched.includes(no))) other.disturbed = true;
    }
  }

  /** By wording: what an annotator's work adds up to, and what they have entered. */
  termbank(who) {
    const entries = new Map();
    const entry = (wording) => {
      if (!entries.has(wording))
        entries.set(wording, { marks: [], skips: 0, used: sided(() => ({})), ...this.get(`stance ${who} ${wording}`) });
      return entries.get(wording);
    };
    for (const key of this.facts.keys()) if (key.startsWith(`stance ${who} `)) entry(key.slice(9));
    for (const no of this.numbers()) {
      const { terms, verdicts } = this.get(`work ${who} ${no}`);
      for (const place of this.having(no, 'rejected').includes(who) ? [] : PLACES.keys()) {
        const wording = (terms[place] || verdicts[place] === 'skip') && wordingOf(this.get(`text ${no}`), place);
        if (!wording) continue;
        const { marks, used } = entry(wording);
        if (verdicts[place] === 'skip') entry(wording).skips++;
        if (!terms[place]) continue;
        marks.push(no);
        for (const side of SIDES) for (const text of terms[place][side]) used[side][text] = (used[side][text] ?? 0) + 1;
      }
    }
    for (const each of entries.values()) {
      each.variants = sided((side) => {
        const counts = {
          ...Object.fromEntries(each.listing?.[side].map((text) => [text, 0]) ?? []),
          ...each.used[side],
        };
        return Object.fromEntries(Object.entries(counts).filter(([text]) => !each.barred[side].includes(text)));
      });
      each.shown =
        each.marks.length > 0 ||
        each.listing !== null ||
        each.rejected ||
        SIDES.some((side) => each.barred[side].length > 0);
    }
    return entries;
  }

  /** Those whose work on a pair has this status. */
  having(no, status) {
    return PEOPLE.filter((who) => this.get(`work ${who} ${this.group(no)[0]}`).status === status);
  }

  isDisputed(no, place) {
    const [a, b] = PEOPLE.map((who) => place in this.get(`work ${who} ${no}`).terms);
    return this.having(no, 'done').length === 2 && a !== b;
  }

  /** The places of each sentence pair in the gold set: what all who finished it marked, and what was ruled in. */
  gold() {
    const working = new Set(
      this.numbers().flatMap((no) => [...this.having(no, 'done'), ...this.having(no, 'rejected')]),
    );
    return this.groups().flatMap((group) => {
      const [done, rejected] = [this.having(group[0], 'done'), this.having(group[0], 'rejected')];
      const ruling = this.get(`ruling ${group[0]} sentence`);
      const kept = ruling?.keep && same([done, rejected], [[ruling.finishedBy], [ruling.rejectedBy]]);
      if (!kept && (rejected.length > 0 || done.length === 0 || done.length < working.size)) return [];
      const isIn = (no, place) =>
        this.isDisputed(no, place)
          ? this.get(`ruling ${no} ${place}`)?.keep
          : done.every((who) => place in this.get(`work ${who} ${no}`).terms);
      return [group.flatMap((no) => [...PLACES.keys()].filter((place) => isIn(no, place)))];
    });
  }
}
