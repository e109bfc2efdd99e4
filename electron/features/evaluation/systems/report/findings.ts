import type { GeneralScores } from '../../../../../shared/commands/evaluation.ts';
import type { Sided } from '../../../../../shared/model.ts';
import type { Scoring } from '../scoring.ts';

/** All that an exported report is made from. */
export interface Findings extends Scoring {
  project: string;
  /** `target` is the language of the outputs. */
  languages: Sided<string>;
  general: GeneralScores[];
  /** By system's name. */
  warnings: ReadonlyMap<string, string[]>;
}
