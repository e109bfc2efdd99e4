import type { Peer } from './support/peers.ts';

export interface Benchmark {
  /** In this folder. It prints its figures as Markdown, and fails by its exit status. */
  script: string;
  /** Files and folders within the data folder. Their paths are the script's arguments. */
  data?: string[];
  /** Programs that it cannot run without. */
  needs?: Peer[];
  /** Programs that it is compared with, where they are found. */
  rivals?: Peer[];
}

const EUROVOC = 'mapping-eurovoc/eurovoc.tsv';
const HANSARD = 'parallel-large/hansard.en-fr.tsv.gz';
const LEGAL = 'enhi-legal';
const MANTRA = 'mantra-gsc-en-de';
const POSTGRES = 'tm-en-es';
const TICO = 'mapping-tico19/tico19-google.tsv';
const WMT25 = 'wmt25-terminology';

/** In the order of docs/figures.md. */
export const BENCHMARKS: Record<string, Benchmark> = {
  scale: { script: 'scale/main.ts', data: [HANSARD] },
  kills: { script: 'kills.ts' },
  merge: { script: 'merge.ts' },
  replay: { script: 'replay.ts', data: [LEGAL, 'wmt23-terminology', MANTRA, WMT25] },
  encoder: { script: 'encoder.ts', data: [HANSARD], rivals: ['PyTorch'] },
  align: { script: 'align.ts', data: ['alignment-xlwa', HANSARD], rivals: ['eflomal', 'fast_align'] },
  'align-model': { script: 'align-model.ts', data: ['alignment-xlwa'] },
  'link-weights': { script: 'link-weights.ts', data: ['alignment-xlwa'] },
  'long-segments': { script: 'long-segments.ts', data: ['alignment-xlwa', HANSARD] },
  pairing: {
    script: 'pairing/main.ts',
    data: ['sentence-alignment', 'alignment-xlwa', LEGAL, 'wmt23-terminology', HANSARD],
    rivals: ['hunalign'],
  },
  'import-tmx': { script: 'import-tmx.ts' },
  slips: {
    script: 'slips.ts',
    data: [HANSARD, 'alignment-xlwa', LEGAL, POSTGRES, 'wmt23-terminology', WMT25, TICO, EUROVOC, 'sentence-alignment'],
  },
  split: { script: 'split.ts', data: ['sentence-splitting'] },
  pdf: { script: 'pdf.ts', data: ['documents'] },
  terminology: { script: 'terminology.ts', data: [LEGAL, HANSARD] },
  transliteration: { script: 'transliteration.ts', data: [LEGAL] },
  metrics: { script: 'metrics.ts', data: ['hindi-judgements'], rivals: ['sacreBLEU'] },
  'hindi-tagger': { script: 'hindi-tagger.ts', data: ['hindi-ud/hdtb/hi-ud-dev.conllu'] },
  'word-groups': { script: 'word-groups.ts', data: ['hindi-judgements'] },
  judgement: { script: 'judgement.ts', data: [WMT25] },
  eval: { script: 'eval.ts', data: ['wmt21-terminology', WMT25] },
  dropped: { script: 'dropped.ts', data: [WMT25] },
  extract: { script: 'extract.ts', data: ['acter', MANTRA] },
  find: { script: 'find.ts', data: ['acter', MANTRA] },
  answers: { script: 'answers.ts', data: ['acter', MANTRA] },
  map: { script: 'map.ts', data: [EUROVOC, TICO] },
  markup: { script: 'markup.ts', data: [HANSARD] },
  forms: { script: 'forms.ts', needs: ['hunspell'] },
  inflection: { script: 'inflection.ts', data: ['inflection'] },
  'inflection-dev': { script: 'inflection.ts', data: ['treebanks'] },
  'term-finder': { script: 'term-finder.ts', data: [HANSARD] },
  'phrase-table': { script: 'phrase-table.ts' },
  translate: { script: 'translate.ts', data: [POSTGRES], needs: ['apertium'] },
  hints: { script: 'hints.ts', data: [POSTGRES], rivals: ['apertium'] },
  'hints-speed': { script: 'hints-speed.ts', data: [HANSARD] },
};
