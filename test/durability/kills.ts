import { setTimeout as wait } from 'node:timers/promises';
import fc from 'fast-check';
import { seededRandom } from '../../electron/nlp/statistics/random.ts';
import { TestServer } from '../electron/hosts/server.ts';
import {
  actionsOf,
  ADJUDICATING,
  ANNOTATING,
  carryOut,
  planGlossary,
  planImport,
  planOf,
  RESHAPING,
} from './actions.ts';
import { differences, readContents } from './contents.ts';
import { Model, PEOPLE } from './Model.ts';

const ACTIVITIES = [
  'annotation',
  'corpus import',
  'adjudication',
  'annotation',
  'corpus import',
  'adjudication',
  'glossary import',
  'splitting and merging',
];
const KINDS = {
  annotation: [...ANNOTATING, 'reshape'],
  adjudication: ADJUDICATING,
  'splitting and merging': RESHAPING,
};
const WORKED_PAIRS = 12;
/** More than a reader gives in one batch. */
const IMPORTED = 2500;
const MOST_ROWS = 3 * IMPORTED;
const WRITES = /^(pair\.(edit|correct|reshape)|termbank\.(save|setState)|history\.|gold\.rule)|\.import$/;

/** Someone at work on a real server, with a model of all that it has acknowledged. */
class Worker {
  server = new TestServer();
  model = new Model();
  acknowledged = 0;
  /** The plan that is under way, and the command of it that has not been answered. */
  plan;
  command;
  #random;
  #save = (name, text) => this.server.upload(name, text);

  constructor(random) {
    this.#random = random;
  }

  async newProject() {
    this.server.project = undefined;
    this.server.project = (
      await this.server.call('project.create', { languages: { source: 'en', target: 'fr' } })
    ).path;
    this.model = new Model();
    for (const who of PEOPLE) await this.#do(planImport(who, 1, WORKED_PAIRS, this.#save));
  }

  /** One action. `size` is that of an import. */
  act(activity, size = IMPORTED) {
    const { model } = this;
    if (activity === 'glossary import') return this.#do(planGlossary(model.glossary, size, this.#save), 'a');
    if (activity === 'corpus import') return this.#do(planImport('a', model.pairs + 1, size, this.#save), 'a');
    const actions = actionsOf(KINDS[activity], WORKED_PAIRS);
    for (;;) {
      const [action] = fc.sample(actions, { seed: Math.floor(this.#random() * 2 ** 31), numRuns: 1, unbiased: true });
      const plan = planOf(model, action);
      if (plan) return this.#do(plan, action.who);
    }
  }

  async #do(plan, annotator) {
    this.plan = plan;
    await carryOut(this.model, plan, async (command, input) => {
      if (this.server.url === '') throw new Error('The server is gone.');
      this.command = command;
      const value = await this.server.call(command, input, { annotator });
      this.command = undefined;
      return value;
    });
    this.plan = this.command = undefined;
    this.acknowledged++;
  }
}

/** Works until the server is killed, `delay` milliseconds from now. */
async function workUntilKilled(worker, activity, delay) {
  const killing = wait(delay).then(() => worker.server.kill());
  try {
    while (worker.server.url) await worker.act(activity);
  } catch (error) {
    if (worker.server.url) throw error;
  } finally {
    await killing;
  }
}

/** Starts the server again. Gives what became of the write that had no answer, or throws if the file is not right. */
async function checkAfterKill(worker) {
  const { server, model, plan, command } = worker;
  worker.plan = worker.command = undefined;
  await server.call('project.open', { path: server.project });
  const contents = readContents(server.project);
  const writing = WRITES.test(command ?? '');
  const faults = differences(model, contents);
  if (faults.length === 0) return writing ? 'absent' : 'between';
  for (const outcome of writing ? [plan.done, plan.refused].filter(Boolean) : []) {
    worker.model = model.copy();
    outcome(worker.model);
    if (differences(worker.model, contents).length === 0) return 'whole';
  }
  const shown = faults.slice(0, 10).join('\n');
  throw new Error(`After a kill during ${command ?? 'no command'}, ${faults.length} things are wrong:\n${shown}`);
}

/**
 * Kills a real server at random moments. After each, its project must be sound and hold exactly what was acknowledged,
 * with or without the whole of the one write that was not. Gives, for each activity, how many kills fell `between`
 * writes, and how many in a write that was then `absent` or `whole`. The seed fixes the actions and the delays; where
 * a delay ends depends on the machine.
 */
export async function killAtRandom({ kills, seed, onKill = (_done: number) => {} }) {
  const random = seededRandom(seed);
  const worker = new Worker(random);
  const counts = Object.fromEntries(ACTIVITIES.map((activity) => [activity, { between: 0, absent: 0, whole: 0 }]));
  const importTimes = {};
  try {
    for (let kill = 0; kill < kills; kill++) {
      const activity = ACTIVITIES[kill % ACTIVITIES.length];
      if (kill === 0 || worker.model.pairs + worker.model.glossary > MOST_ROWS) await worker.newProject();
      const importing = activity.endsWith('import');
      // Handlers load when first needed, and a kill during that would show nothing.
      for (let i = 0; i < (importing ? 1 : 6); i++) await worker.act(activity, 5);
      if (importing && !importTimes[activity]) {
        const start = performance.now();
        await worker.act(activity);
        importTimes[activity] = performance.now() - start;
      }
      await workUntilKilled(worker, activity, random() * (importing ? 1.3 * importTimes[activity] : 400));
      counts[activity][await checkAfterKill(worker)]++;
      onKill(kill + 1);
    }
    return { counts, acknowledged: worker.acknowledged };
  } finally {
    await worker.server.dispose();
  }
}
