import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from '../../../electron/engine/local.ts';
import { fromReply } from '../../../electron/engine/replies.ts';
import type { Place, ProjectSettings, Suggestion } from '../../../shared/model.ts';
import { placeOf, samePlace, sameSpans } from '../../../shared/text/spans.ts';

/** What one sentence pair took. */
export interface Work {
  answered: (Pick<Suggestion, 'score' | 'confident' | 'match'> & { accepted: boolean })[];
  /** For each pair marked by hand: whether selecting its source words selected the right target words. */
  byHand: { partner: 'right' | 'wrong' | 'none' }[];
}

const GROWTH_BEFORE_TRAINING = 1.15;

/** Accepts each suggestion that is exactly a gold pair and skips the others, then marks what is left. */
async function annotate(call, no: number, gold: Place[]): Promise<Work> {
  const work: Work = { answered: [], byHand: [] };
  let view = await call('pair.open', { at: { no }, afresh: true });
  const edit = async (change) => (view = await call('pair.edit', { no, revision: view.revision, edits: [change] }));
  let left = gold;
  // A mark can bring a new suggestion, for the same words later in the sentence.
  while (view.suggestions.length + left.length > 0) {
    const [suggestion] = view.suggestions;
    const place = suggestion ? placeOf(suggestion) : left[0];
    if (suggestion) {
      const { score, confident, match } = suggestion;
      const accepted = left.some((wanted) => samePlace(wanted, place));
      work.answered.push({ score, confident, match, accepted });
      await edit({ type: 'decide-pair', place, verdict: accepted ? 'accept' : 'skip' });
    } else {
      const spans = await call('pair.partner', { no, side: 'source', spans: place.source });
      work.byHand.push({ partner: spans ? (sameSpans(spans, place.target) ? 'right' : 'wrong') : 'none' });
      await edit({ type: 'mark', place });
    }
    left = left.filter((wanted) => !samePlace(wanted, place));
  }
  await edit({ type: 'status', status: 'done' });
  return work;
}

/** Works through the finished pairs of annotated files, once for each setting, in a project that has only their text. */
export async function replay(files: string[], settings: ProjectSettings, offers: string[]): Promise<Work[][]> {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
  const engine = createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
  const newProject = async (textOnly: boolean) => {
    const created = await engine.call({ command: 'project.create', input: { ...settings, annotator: 'A' } });
    const { path } = fromReply(created);
    const call = async (command, input = {}) =>
      fromReply(await engine.call({ command, input, project: path, annotator: 'A' }));
    const { added } = await call('corpus.import', { files, textOnly, ...(!textOnly && { annotator: 'A' }) });
    return { call, count: added };
  };
  try {
    const original = await newProject(false);
    await original.call('assistance.set', { offer: 'off', order: 'corpus' });
    const gold = new Map<number, Place[]>();
    for (let no = 1; no <= original.count; no++) {
      const { status, terms } = (await original.call('pair.open', { at: { no } })).annotation;
      if (status === 'done') gold.set(no, terms.filter(({ source, target }) => source && target).map(placeOf));
    }
    if (![...gold.values()].some((places) => places.length > 0)) throw new Error(`No term pairs in ${files[0]}`);

    const runs: Work[][] = [];
    for (const offer of offers) {
      const { call } = await newProject(true);
      await call('assistance.set', { offer, order: 'corpus' });
      const run: Work[] = [];
      let nextTraining = 0;
      for (const [no, places] of gold) {
        if (run.length >= nextTraining) {
          await call('learning.update');
          nextTraining = Math.max(run.length + 3, run.length * GROWTH_BEFORE_TRAINING);
        }
        run.push(await annotate(call, no, places));
      }
      runs.push(run);
    }
    return runs;
  } finally {
    await engine.close();
    rmSync(folder, { recursive: true });
  }
}
