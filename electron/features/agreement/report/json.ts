import type { AgreementReport, Figure, PairAgreement, Scope } from '../../../../shared/commands/agreement.ts';
import { SCOPES } from '../../../../shared/wording/agreement.ts';
import { byScope } from '../core/figures.ts';

/** The public form. Figures are plain numbers; one that is null has its reason beside it, as `NAMEReason`. */
export function agreementJson({ sentences, annotators, pairs, group, signature }: AgreementReport): string {
  const all = group && {
    annotators: group.annotators,
    fleiss: group.fleiss && groupJson(group.fleiss),
    alpha: groupJson(group.alpha),
  };
  return `${JSON.stringify({ signature, sentences, annotators, pairs: pairs.map(pairJson), group: all })}\n`;
}

function plain(name: string, { value, reason }: Figure): object {
  return { [name]: value, [`${name}Reason`]: reason };
}

function plainScopes(figures: Record<Scope, Figure>): object {
  return Object.assign({}, ...SCOPES.map((scope) => plain(scope, figures[scope]))) as object;
}

function details({ value: _value, reason: _reason, ...rest }: Figure): object {
  return rest;
}

function groupJson(figures: { sentences: number } & Record<Scope, Figure>): object {
  return {
    sentences: figures.sentences,
    ...plainScopes(figures),
    details: byScope((scope) => details(figures[scope])),
  };
}

function pairJson(pair: PairAgreement): object {
  const { annotators, sentences, leftOut, kappa, f1, overlapF1, variantOverlap, terms, along } = pair;
  return {
    annotators,
    sentences,
    leftOut,
    kappa: plainScopes(kappa),
    ...plain('f1', f1),
    ...plain('overlapF1', overlapF1),
    ...plain('variantOverlap', variantOverlap),
    details: {
      kappa: byScope((scope) => details(kappa[scope])),
      f1: details(f1),
      overlapF1: details(overlapF1),
      variantOverlap: details(variantOverlap),
    },
    terms,
    along,
    disputed: pair.disputed.map(({ key: _key, ...term }) => term),
  };
}
