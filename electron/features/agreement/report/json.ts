import type {
  AgreementMeasure,
  AgreementReport,
  Figure,
  GroupMeasure,
  PairAgreement,
  Scope,
} from '../../../../shared/commands/agreement.ts';
import { SCOPES } from '../../../../shared/wording/agreement.ts';
import { GROUP_COEFFICIENTS } from '../core/coefficients/registry.ts';
import { byScope } from '../core/figures.ts';

/** The public form. Figures are plain numbers; one that is null has its reason beside it, as `NAMEReason`. */
export function agreementJson({ sentences, annotators, pairs, group, signature }: AgreementReport): string {
  const all = group && { annotators: group.annotators, ...groupJson(group.measures) };
  return `${JSON.stringify({ signature, sentences, annotators, pairs: pairs.map(pairJson), group: all })}\n`;
}

const merged = (parts: object[]): object => Object.assign({}, ...parts) as object;

function plain(name: string, { value, reason }: Figure): object {
  return { [name]: value, [`${name}Reason`]: reason };
}

function plainScopes(figures: Record<Scope, Figure>): object {
  return merged(SCOPES.map((scope) => plain(scope, figures[scope])));
}

function details({ figure, scopes }: AgreementMeasure): object {
  const rest = ({ value: _value, reason: _reason, ...others }: Figure): object => others;
  return scopes ? byScope((scope) => rest(scopes[scope])) : rest(figure);
}

/** A coefficient that needs more annotators is null. */
function groupJson(measures: GroupMeasure[]): object {
  return merged([
    ...GROUP_COEFFICIENTS.map(({ key }) => ({ [key]: null })),
    ...measures.map((measure) => ({
      [measure.key]: { sentences: measure.sentences, ...plainScopes(measure.scopes), details: details(measure) },
    })),
  ]);
}

function pairJson({ annotators, sentences, leftOut, measures, terms, along, disputed }: PairAgreement): object {
  return {
    annotators,
    sentences,
    leftOut,
    ...merged(
      measures.map(({ key, figure, scopes }) => (scopes ? { [key]: plainScopes(scopes) } : plain(key, figure))),
    ),
    details: Object.fromEntries(measures.map((measure) => [measure.key, details(measure)])),
    terms,
    along,
    disputed: disputed.map(({ key: _key, ...term }) => term),
  };
}
