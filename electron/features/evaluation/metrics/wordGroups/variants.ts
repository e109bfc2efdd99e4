import { basename } from 'node:path';
import { SIDES, type Side, type Sided } from '../../../../../shared/model.ts';
import { baseLanguage } from '../../../../../shared/text/languages.ts';
import { badInput, type Notices } from '../../../../formats/notices.ts';
import { openCorpus } from '../../../../formats/sources.ts';
import type { Context } from '../../../context.ts';
import { projectGold } from '../../projectGold.ts';
import type { GoldMark } from '../../terms/core/gold.ts';

/** Each gold term that has variants, with them: once, and in an order that does not hang on the corpus's. */
export function variantSets(marks: readonly (GoldMark | null)[]): string[][] {
  const sets = marks.flatMap((mark) => (mark?.variants.length ? [[mark.text, ...mark.variants].toSorted()] : []));
  const distinct = new Map(sets.map((set) => [set.join('\t'), set]));
  return [...distinct.keys()].toSorted().map((key) => distinct.get(key)!);
}

function hindiSide(languages: Sided<string>, name: string): Side {
  const side = SIDES.findLast((each) => baseLanguage(languages[each]) === 'hi');
  if (!side) throw badInput(name, `it is in ${languages.source} and ${languages.target}, so it has no Hindi variants.`);
  return side;
}

async function hindiMarks(files: string[], context: Context, encoding?: string): Promise<(GoldMark | null)[]> {
  const name = basename(files[0]!);
  if (files.length === 1 && /\.termloom$/i.test(name)) {
    const project = context.open(context.paths.project(files[0]!));
    const gold = projectGold(project, hindiSide(project.settings.languages, name));
    return gold.flatMap(({ terms }) => terms.map(({ target }) => target));
  }
  const source = await openCorpus({ files, encoding }, { languages: undefined }, context.paths);
  const terms: Sided<GoldMark | null>[] = [];
  for await (const batch of source.batches) terms.push(...batch.flatMap((record) => record.terms ?? []));
  const sides = source.declared ? [hindiSide(source.declared, name)] : SIDES;
  const marks = terms.flatMap((term) => sides.map((side) => term[side]));
  return source.declared ? marks : marks.filter((mark) => mark && /\p{Script=Devanagari}/u.test(mark.text));
}

/** From a project's gold set, or from an annotated corpus of one file or two. */
export async function readHindiVariants(
  files: string[],
  context: Context,
  { notices, encoding }: { notices: Notices; encoding: string | undefined },
): Promise<string[][]> {
  const sets = variantSets(await hindiMarks(files, context, encoding));
  if (sets.length === 0) notices.add('No Hindi gold term has a variant, so none was used', basename(files[0]!));
  return sets;
}
