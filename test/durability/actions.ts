// Random actions. `plan` turns one into its commands for the engine (`send`) and what it should do to the model: `done`
// if it may succeed, `refused` if it may fail as a conflict. An action that makes no sense at present has no plan.
import fc from 'fast-check';
import { LONE_PLACES, markOf, PEOPLE, PLACES, sentencesOf, sided, SIDES, textOf, wordingOf } from './Model.ts';

const EDITS = [
  'mark',
  'unmark',
  'move',
  'describe',
  'set-variants',
  'decide-pair',
  'decide-variants',
  'status',
  'note',
];
export const ANNOTATING = [...EDITS, 'correct', 'save-entry', 'set-state', 'undo', 'redo'];
export const RESHAPING = ['reshape', 'reshape', 'reshape', 'undo', 'redo'];
export const ADJUDICATING = ['rule', 'rule', 'rule-sentence', 'withdraw', 'undo', 'redo'];

export function actionsOf(kinds, pairs) {
  return fc.record(
    {
      kind: fc.constantFrom(...kinds),
      who: fc.constantFrom(...PEOPLE),
      no: fc.integer({ min: 1, max: pairs }),
      place: fc.nat(PLACES.length - 1),
      to: fc.nat(PLACES.length - 1),
      side: fc.constantFrom(...SIDES),
      variants: fc.subarray(['one', 'two', 'zero']),
      verdict: fc.constantFrom('accept', 'skip', 'reject'),
      status: fc.constantFrom('done', 'done', 'done', 'open', 'skipped', 'rejected'),
      text: fc.constantFrom('', 'civil', 'penal'),
      yes: fc.boolean(),
    },
    { noNullPrototype: true },
  );
}

const union = (a, b) => [...new Set([...a, ...b])].toSorted();
const without = (a, b) => a.filter((text) => !b.includes(text));
const newTerm = () => ({ source: [], target: [], category: '' });

function undoable(model, { who, no }, kind, facts, send) {
  if (model.changes(facts)) return { send, done: (now) => now.perform(who, { kind, no }, facts) };
  return undefined;
}

/** Changes `work` and `stance`. Gives the edit's own fields, if it can be made. */
function applyEdit({ kind, place, to, side, variants, verdict, status, text }, work, stance, spansAt) {
  const { terms, verdicts } = work;
  const term = terms[place];
  // The model's verdicts answer suggestions. Taking a mark away is noted as `skip` too, and is forgotten on marking.
  const mark = (at, given = newTerm()) => {
    terms[at] ??= given;
    if (work.answered?.[at]) verdicts[at] = 'accept';
    else delete verdicts[at];
  };
  const unmark = () => {
    delete terms[place];
    verdicts[place] = 'skip';
  };
  if (kind === 'status') return { status: (work.status = status) };
  if (kind === 'note') return { note: (work.note = text) };
  if (kind === 'decide-pair') {
    if (verdict === 'accept') mark(place);
    else unmark();
    verdicts[place] = verdict;
    work.answered = { ...work.answered, [place]: true };
    stance.rejected ||= verdict === 'reject';
    return { verdict };
  }
  if (kind === 'mark' ? term : !term) return undefined;
  if (kind === 'mark') mark(place);
  if (kind === 'unmark') unmark();
  if (kind === 'describe') return { category: (term.category = text) };
  if (kind === 'move') {
    if (terms[to]) return undefined;
    mark(to, { ...term, target: PLACES[to].target ? term.target : [] });
    unmark();
    return { to: spansAt(to) };
  }
  if (!kind.endsWith('variants')) return {};
  if (!PLACES[place][side]) return undefined;
  if (kind === 'set-variants') term[side] = variants;
  else term[side] = (verdict === 'accept' ? union : without)(term[side], variants);
  if (kind === 'decide-variants' && verdict === 'reject') stance.barred[side] = union(stance.barred[side], variants);
  return { side, variants, verdict };
}

function planEdit(model, action) {
  const { kind, who, place } = action;
  const no = kind === 'status' || kind === 'note' ? model.group(action.no)[0] : action.no;
  const wording = wordingOf(model.get(`text ${no}`), place);
  const [workKey, stanceKey] = [`work ${who} ${no}`, `stance ${who} ${wording}`];
  const [work, stance] = structuredClone([model.get(workKey), model.get(stanceKey)]);
  const fields = applyEdit(action, work, stance, (at) => model.spans(no, at));
  if (!fields) return undefined;
  const edits = [{ type: kind, place: model.spans(no, place), ...fields }];
  const send = async (call) => {
    const { revision } = await call('pair.open', { at: { no: model.position(no) } });
    await call('pair.edit', { no: model.position(no), revision, edits });
  };
  const facts = Object.entries({ [workKey]: work, ...(wording && { [stanceKey]: stance }) });
  const changed = Object.fromEntries(facts.filter(([key, value]) => model.changes({ [key]: value })));
  // Setting what is set already must leave no step to undo.
  const idle = ['status', 'note', 'describe'].includes(kind) ? { send, done: () => {} } : undefined;
  return undoable(model, action, 'edit', changed, send) ?? idle;
}

/** Makes or mends a typo, or adds or removes a word in front. */
function planCorrection(model, action) {
  const { no, side, place, yes } = action;
  const sentences = structuredClone(model.get(`text ${no}`));
  const { words } = sentences[side];
  if (yes) sentences[side].opened = !sentences[side].opened;
  else words[place + 1] = words[place + 1].endsWith('x') ? words[place + 1].slice(0, -1) : `${words[place + 1]}x`;
  return undoable(model, action, 'correct', { [`text ${no}`]: sentences }, async (call) => {
    const { pair, revision } = await call('pair.open', { at: { no: model.position(no) } });
    const texts = model.texts(model.group(no), (each) => (each === no ? sentences : model.get(`text ${each}`)));
    await call('pair.correct', { no: pair.no, revision, texts });
  });
}

const mended = ({ status }) => (status === 'rejected' ? 'open' : status);

/** Merges an imported pair into the one before it, from either of the two, or splits it off again. */
function planReshape(model, action) {
  const { no, yes } = action;
  if (no === 1) return undefined;
  const merges = !model.get(`joined ${no}`);
  const [head] = model.group(no - 1);
  // It can be undone only while all that is known of these pairs stays as it is.
  const keys = [...model.group(no - 1), ...model.group(no)].flatMap((each) => [
    `text ${each}`,
    ...PEOPLE.map((who) => `work ${who} ${each}`),
    ...['sentence', ...LONE_PLACES].map((about) => `ruling ${each} ${about}`),
  ]);
  const facts = { ...Object.fromEntries(keys.map((key) => [key, model.get(key)])), [`joined ${no}`]: merges };
  for (const who of PEOPLE) {
    const [first, second] = [head, no].map((each) => facts[`work ${who} ${each}`]);
    const status = !merges || mended(first) === mended(second) ? mended(first) : 'open';
    const note = [...new Set([first.note, second.note])].filter(Boolean).join('\n');
    facts[`work ${who} ${head}`] = { ...first, status, note };
    facts[`work ${who} ${no}`] = { ...second, status: merges ? 'open' : status, note: '' };
  }
  const ruling = (facts[`ruling ${head} sentence`] ??= facts[`ruling ${no} sentence`]);
  facts[`ruling ${no} sentence`] = merges ? null : ruling;
  const before = model.texts(model.group(no - 1).filter((each) => each < no));
  const sizes = sided((side) => [...before[side].replaceAll(' ', '')].length);
  const move = merges ? { type: 'merge', to: yes ? 'next' : 'previous' } : { type: 'split', sizes };
  return undoable(model, action, 'reshape', facts, async (call) => {
    const { pair, neighbours } = await call('pair.surroundings', { no: model.position(yes ? no - 1 : no) });
    await call('pair.reshape', { no: pair.no, seen: [pair, neighbours[move.to]?.pair ?? pair], move });
  });
}

function planEntry(model, action) {
  const { kind, who, no, place, side, variants, text, yes } = action;
  const name = wordingOf(model.get(`text ${no}`), place);
  if (!name) return undefined;
  const wording = sided((each) => name.split('=')[SIDES.indexOf(each)]);
  const key = `stance ${who} ${name}`;
  const stance = structuredClone(model.get(key));
  const plan = (command, input) =>
    undoable(model, { who }, 'entry', { [key]: stance }, (call) => call(command, { wording, ...input }));
  if (kind === 'set-state') {
    const variant = variants.length === 1 ? { side, text: variants[0] } : undefined;
    if (variant) stance.barred[side] = (yes ? union : without)(stance.barred[side], variants);
    else stance.rejected = yes;
    return plan('termbank.setState', { state: yes ? 'rejected' : 'active', variant });
  }
  // A variant that is left out of the form is rejected. One that marks have given stays theirs.
  const entry = model.termbank(who).get(name);
  const typed = sided((each) => (each === side ? variants : []));
  const isOwn = (each, variant) => stance.listing?.[each].includes(variant) || !entry?.used[each][variant];
  stance.listing = { ...sided((each) => typed[each].filter((variant) => isOwn(each, variant))), note: text };
  stance.barred = sided((each) =>
    without(union(stance.barred[each], Object.keys(entry?.variants[each] ?? {})), typed[each]),
  );
  return plan('termbank.save', { replaces: entry?.shown ? wording : undefined, variants: typed, note: text });
}

function planRuling(model, action) {
  const { kind, no, yes } = action;
  if (kind === 'rule-sentence') {
    const [[finishedBy], [rejectedBy]] = [model.having(no, 'done'), model.having(no, 'rejected')];
    if (!finishedBy || !rejectedBy) return undefined;
    return undoable(
      model,
      action,
      'rule',
      { [`ruling ${model.group(no)[0]} sentence`]: { finishedBy, rejectedBy, keep: yes } },
      (call) => call('gold.rule', { orders: [{ no: model.position(no), action: { type: 'sentence', keep: yes } }] }),
    );
  }
  const place = LONE_PLACES[action.place % 2];
  if (!model.isDisputed(no, place)) return undefined;
  const key = `ruling ${no} ${place}`;
  const spans = model.spans(no, place);
  const filter = { show: model.get(key) ? 'ruled' : 'open' };
  return undoable(model, action, 'rule', { [key]: kind === 'rule' ? { keep: yes } : null }, async (call) => {
    const { view } = await call('gold.open', {
      filter,
      at: { no: model.position(no), key: String(spans.source[0][0]).padStart(7, '0') },
    });
    const order = { type: kind === 'rule' ? 'take' : kind, key: view.question.key, places: yes ? [spans] : [] };
    await call('gold.rule', { orders: [{ no: view.pair.no, revision: view.revision, action: order }] });
  });
}

export function planOf(model, action) {
  const { kind, who } = action;
  if (kind === 'undo' || kind === 'redo')
    return { ...model.travel(who, kind), send: (call) => call(`history.${kind}`, {}) };
  if (kind === 'correct') return planCorrection(model, action);
  if (kind === 'reshape') return planReshape(model, action);
  if (kind === 'save-entry' || kind === 'set-state') return planEntry(model, action);
  return (EDITS.includes(kind) ? planEdit : planRuling)(model, action);
}

/** Sentence pairs with an annotator's finished work, in which the two annotators differ. `save` gives a file's path. */
export function planImport(who, first, count, save) {
  const facts = new Map();
  const lines = Array.from({ length: count }, (_, i) => {
    const no = first + i;
    const sentences = sentencesOf(no);
    const places = [0, LONE_PLACES[(no + PEOPLE.indexOf(who)) % 2]];
    const status = who === 'b' && no % 3 === 0 ? 'rejected' : 'done';
    const terms = Object.fromEntries(places.map((place) => [place, newTerm()]));
    facts.set(`text ${no}`, sentences).set(`work ${who} ${no}`, { status, note: '', terms, verdicts: {} });
    const marks = places.map((place) => sided((side) => markOf(sentences, place, side)));
    return `${JSON.stringify({ id: `${no}`, ...sided((side) => textOf(sentences[side])), status, terms: marks })}\n`;
  });
  return {
    send: async (call) => call('corpus.import', { files: [await save('work.jsonl', lines.join(''))], annotator: who }),
    done(model) {
      for (const [key, value] of facts) model.facts.set(key, value);
      model.pairs = Math.max(model.pairs, first + count - 1);
    },
  };
}

/** Entries whose words are in no sentence. */
export function planGlossary(first, count, save) {
  const rows = Array.from({ length: count }, (_, i) => `entry${first + i}\tfiche${first + i}\n`);
  return {
    send: async (call) => call('termbank.import', { file: await save('glossary.tsv', rows.join('')) }),
    done: (model) => void (model.glossary += count),
  };
}

/** Sends a plan, and brings the model up to date. Throws if the engine's answer is not one that the plan allows. */
export async function carryOut(model, { send, done, refused }, call) {
  try {
    await send(call);
  } catch (error) {
    if (error.code !== 'conflict' || !refused) throw error;
    return refused(model);
  }
  if (!done) throw new Error('The engine should have refused this.');
  return done(model);
}
