import { SIDES } from '../../../shared/model.ts';
import { preloadLexis } from '../../nlp/language/lexis.ts';
import { corpusStamp, isLargeEnough } from '../../project/storedModels.ts';
import type { Handlers } from '../context.ts';
import { AnnotatorModels } from './AnnotatorModels.ts';
import { partnersOf } from './assist.ts';
import { rankerStamp } from './storedRanker.ts';

export const handlers: Handlers<'suggestions'> = {
  'assistance.get': (_, { project, annotator }) => project.learning.assistance(annotator),

  'assistance.set'(assistance, { project, annotator }) {
    project.transaction(() => project.learning.setAssistance(annotator, assistance));
    return null;
  },

  async 'learning.update'(_, context) {
    const { project, annotator } = context;
    const { offer } = project.learning.assistance(annotator);
    if (offer === 'off' || offer === 'termbank') return { state: 'not-wanted', learntFrom: 0 };
    if (!isLargeEnough(project)) return { state: 'too-small', learntFrom: 0 };
    const models = AnnotatorModels.of(project, annotator);
    if (!models.corpus || models.trained?.stamp !== rankerStamp(project, annotator)) {
      // The tagger and word lists load while the annotator reads the first sentence. Later, they would delay a key.
      for (const side of SIDES) preloadLexis(project.languages[side]);
      if (models.corpus?.stamp !== corpusStamp(project)) {
        models.installCorpus(await context.aside(context.call('learning.align', {})));
      }
      models.install(await context.aside(context.call('learning.train', { has: models.corpus?.stamp })));
    }
    return { state: 'ready', learntFrom: models.trained!.stored.learntFrom };
  },

  'pair.partners'({ no, side, spans }, context) {
    const { best, sure } = partnersOf(context, context.project.pairs.get(no), side, spans);
    return { partners: best.map(({ span }) => span), sure };
  },
};
