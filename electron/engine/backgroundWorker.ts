import { workerData } from 'node:worker_threads';
import type { JobProgress } from '../../shared/protocol.ts';
import type { ReadContext } from '../features/context.ts';
import type { EngineOptions } from '../features/options.ts';
import { Paths } from '../features/Paths.ts';
import { Project } from '../project/Project.ts';
import { giveWay } from './jobs/giveWay.ts';
import { Job } from './jobs/Job.ts';
import { Queue } from './jobs/Queue.ts';
import { answerRequests } from './jobs/Thread.ts';
import { toReply } from './replies.ts';
import { runHandler, type Lane, type RoutedCommand } from './routes.ts';

export interface LaneData {
  path: string;
  options: EngineOptions;
  lane: Lane;
}

export type LaneRequest =
  | { command: RoutedCommand; input: unknown; annotator: string | undefined; flag: Int32Array }
  | 'close';

const { path, options, lane } = workerData as LaneData;
// These mostly run unasked, beside the keys.
if (lane === 'checkup' || lane === 'learning' || lane === 'once') giveWay();
const queue = new Queue();
let opened: Project | undefined;

async function run(request: LaneRequest, report: (progress: JobProgress) => void): Promise<unknown> {
  if (request === 'close') return opened?.close();
  const project = (opened ??= new Project(path, 'read'));
  const context: ReadContext = {
    project,
    get annotator() {
      return project.annotators.resolve(request.annotator);
    },
    paths: new Paths(options),
    standardOutput: undefined,
    progress: new Job(report, request.flag).progress,
  };
  return runHandler(request.command, request.input, context);
}

answerRequests<LaneRequest, JobProgress>((request, report) =>
  queue.add(() => toReply(() => run(request, report), path)),
);
