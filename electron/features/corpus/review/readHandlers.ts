import type { Handlers } from '../../context.ts';
import { plan } from './plan.ts';
import { open } from './view.ts';

export const handlers: Handlers<'corpus/review/read'> = {
  'review.open': (input, { project }) => open(project, input),
  'review.plan': plan,
};
