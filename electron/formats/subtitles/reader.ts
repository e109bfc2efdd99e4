import { basename } from 'node:path';
import { bySide, SIDES } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { CorpusReader, CorpusRecord } from '../format.ts';
import type { Input } from '../io/input.ts';
import { asSides, isReversed } from '../languages/direction.ts';
import { documentName } from '../languages/fileNames.ts';
import { REVERSED } from '../languages/matcher.ts';
import { badInput, PAIRING_HINT, type Notices } from '../notices.ts';
import { isSubtitles, readCues, statedLanguage, type Cue } from './cues.ts';
import { isLoose, pairByTime, shiftBetween } from './pairing.ts';
import { ownTexts } from './repeats.ts';

const LEFT_OUT = {
  alone: 'Subtitles with none at the same time in the other file were left out',
  'times differ': 'Subtitles whose times only partly agree with the other file’s were left out',
  'out of step': 'Subtitles in a stretch where the two files are out of step were left out',
};

/** A judgement: with this many, whole sentences are the better pairs, since translators move words between subtitles. */
const MANY_FRAGMENTS = { share: 0.25, count: 5 };

/** Subtitles that end no sentence at all would be one endless sentence as running text, and are better as they are. */
function areFragments(texts: string[]): boolean {
  const ends = texts.map((text) => /\p{Sentence_Terminal}\P{L}*$/u.test(text));
  const broken = texts.filter((text, n) => ends[n - 1] === false && /^\p{Ll}/u.test(text)).length;
  const isPunctuated = ends.filter(Boolean).length >= texts.length / 10;
  return isPunctuated && broken >= Math.max(MANY_FRAGMENTS.count, MANY_FRAGMENTS.share * texts.length);
}

async function cuesWithText(input: Input, notices: Notices): Promise<Cue[]> {
  const cues = await readCues(input);
  for (const { at, text } of cues) if (!text) notices.add('Subtitles with no text were left out', at);
  return cues.filter(({ text }) => text);
}

export const subtitlesReader: CorpusReader = {
  name: 'subtitles',
  title: 'Subtitles (SRT, WebVTT or SBV)',
  description: 'A file for each language. Subtitles are paired by their times.',
  extensions: ['srt', 'vtt', 'sbv'],
  files: 2,
  byDocument: true,
  recognises: (inputs) => inputs.some(isSubtitles),
  async *read(files, reading) {
    const { notices } = reading;
    const names = files.map(({ name }) => name).join(' and ');
    const reversed = isReversed(files.map(statedLanguage), names, reading);
    if (reversed) notices.add(REVERSED, names);
    const inputs = asSides(files, reversed);
    const source = await cuesWithText(inputs.source, notices);
    const target = await cuesWithText(inputs.target, notices);
    const shift = shiftBetween({ source, target });
    if (shift !== 0) {
      const by = `${Math.abs(shift) / 1000} s ${shift > 0 ? 'later' : 'earlier'}`;
      notices.add(`The translations come ${by} throughout, and were moved to fit. Check the pairs`, inputs.target.name);
    }
    const moved = target.map((cue) => ({ ...cue, start: cue.start - shift, end: cue.end - shift }));

    const groups = pairByTime({ source, target: moved });
    const paired = groups.filter(({ verdict }) => verdict === 'paired');
    const own = {
      source: await ownTexts(paired, 'source', reading.languages?.source),
      target: await ownTexts(paired, 'target', reading.languages?.target),
    };
    for (const side of SIDES) {
      if (own[side])
        notices.add(
          'The subtitles repeat each line in another language, and those lines were left out',
          inputs[side].name,
        );
    }
    const document = documentName(basename(inputs.source.path), Object.values(reading.languages ?? {}));

    const records: CorpusRecord[] = [];
    const used = bySide(() => 0);
    for (const group of groups) {
      const cues = [...group.source, ...group.target];
      if (group.verdict !== 'paired') {
        const detail = group.verdict === 'alone' ? undefined : 'needs-pairing';
        for (const { at } of cues) notices.add(LEFT_OUT[group.verdict], at, detail);
        continue;
      }
      const { at } = cues[0]!;
      if (cues.length > 2) notices.add('Subtitles that the two files divide differently were joined into one pair', at);
      if (isLoose(group)) notices.add('Subtitles more than half a second apart were paired. Check them', at);
      for (const side of SIDES) used[side] += group[side].length;
      records.push({
        at,
        document,
        ...bySide((side) => group[side].map((cue) => own[side]?.get(cue) ?? cue.text).join(' ')),
      });
    }
    if (2 * used.source < source.length && 2 * used.target < target.length) {
      const share = `only ${used.source} of the ${plural(source.length, 'subtitle')} in ${inputs.source.name}`;
      const advice = 'They may be for different cuts or frame rates.';
      throw badInput(
        names,
        `their times do not agree: ${share} can be paired. ${advice}`,
        PAIRING_HINT,
        'needs-pairing',
      );
    }
    if (SIDES.some((side) => areFragments(records.map((record) => record[side]))))
      notices.add(
        'Many sentences run over several subtitles, so many pairs are only parts of sentences',
        names,
        'needs-pairing',
      );
    yield records;
  },
};
