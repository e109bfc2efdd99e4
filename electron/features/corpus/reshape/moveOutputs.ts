import { bySide, otherSide, type Side, type Sided } from '../../../../shared/model.ts';
import { joinSentences, sizeOf } from '../../../../shared/text/joinSentences.ts';
import { remapper } from '../../../../shared/text/remap.ts';
import type { Judgement } from '../../../project/Judgements.ts';
import type { WholePair } from '../../../project/Layout.ts';
import type { Placing } from './core/Placing.ts';

type Evaluated = Pick<WholePair, 'outputs' | 'judged'>;

/** A judgement's sides are those of the translation's direction. Turning twice gives the pair's again. */
function turned<T>(sides: Sided<T>, into: Side): Sided<T> {
  return { source: sides[otherSide(into)], target: sides[into] };
}

/** The old pairs whose side makes up a new pair's, each of them whole. None, if it is not made so. */
function wholeSides(placing: Placing, old: readonly WholePair[], to: number, side: Side): number[] {
  const segments = placing.segments[side].filter((segment) => segment.to === to);
  const areWhole = segments.every(({ from, size }) => size === sizeOf(old[from]!.pair[side]));
  const size = segments.reduce((sum, segment) => sum + segment.size, 0);
  return areWhole && size === sizeOf(placing.texts[to]![side]) ? segments.map(({ from }) => from) : [];
}

/**
 * The systems' outputs for each new pair, with their judgements. Outputs are joined where sentences are, but cannot be
 * cut: `lost` counts the outputs and the judgements that no new pair has.
 */
export function moveOutputs(placing: Placing, old: readonly WholePair[]): { moved: Evaluated[]; lost: number } {
  const kept = new Set<object>();
  const carry = (from: number, to: number, into: Side, judgement: Judgement): Judgement[] => {
    const [texts, place] = [turned(judgement.texts, into), turned(judgement.place, into)];
    const now = bySide((side) => place[side] && remapper(texts[side], old[from]!.pair[side])(place[side]));
    const [only, other] = placing.move(from, now);
    if (only?.to !== to || other) return [];
    kept.add(judgement);
    return [{ ...judgement, texts: turned(placing.texts[to]!, into), place: turned(only.place, into) }];
  };
  const systems = new Map(old.flatMap(({ outputs }) => outputs.map(({ system, into }) => [system, into] as const)));
  const moved = placing.texts.map((_, to): Evaluated => {
    const outputs: Evaluated['outputs'] = [];
    const judged: Evaluated['judged'] = [];
    for (const [system, into] of [...systems].toSorted(([a], [b]) => a - b)) {
      const inputs = wholeSides(placing, old, to, otherSide(into));
      const parts = inputs.flatMap((from) => old[from]!.outputs.filter((output) => output.system === system));
      if (parts.length === 0 || parts.length < inputs.length) continue;
      const output = joinSentences(parts.map(({ text }) => text));
      const isNew = !outputs.some((other) => other.into === into && other.text === output);
      outputs.push({ system, into, text: output });
      for (const part of parts) kept.add(part);
      const found = inputs.flatMap((from, n) =>
        old[from]!.judged.filter((it) => isNew && it.into === into && it.output === parts[n]!.text).flatMap(
          ({ judge, judgements }) => judgements.flatMap((it) => carry(from, to, into, it)).map((it) => ({ judge, it })),
        ),
      );
      for (const own of Map.groupBy(found, ({ judge }) => judge.id).values())
        judged.push({ judge: own[0]!.judge, into, output, judgements: own.map(({ it }) => it) });
    }
    return { outputs, judged: judged.toSorted((a, b) => a.judge.id - b.judge.id) };
  });
  const all = old.flatMap(({ outputs, judged }) => [...outputs, ...judged.flatMap(({ judgements }) => judgements)]);
  return { moved, lost: all.filter((item) => !kept.has(item)).length };
}
