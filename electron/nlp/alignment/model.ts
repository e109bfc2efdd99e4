import type { Sided } from '../../../shared/model.ts';
import type { Jumps } from './hmm.ts';

/** The stems of a sentence pair's tokens, or of a known term pair's. */
export type StemPair = Sided<readonly string[]>;

/** Tokens from `first`, `end` excluded. */
export interface Run {
  first: number;
  end: number;
}

/** Figures for each source word (a row) and target word (a column) of a pair, at `row * columns + column`. */
export interface Alignment {
  rows: number;
  columns: number;
  /** The chance that the two are linked here: the mean of both directions. */
  links: Float32Array;
  /** The chance that the two translate each other anywhere: the geometric mean of both directions. */
  lexical: Float32Array;
}

/** What the aligner has learnt, as plain data. Each side's figures are for emitting that side's words. */
export interface AlignmentModel {
  /** How many letters of a stem tell words apart. */
  prefix: number;
  stems: Sided<string[]>;
  /** A source and a target word number for each pair of words that may translate each other. */
  pairs: Int32Array;
  /** For each of those pairs, the chance of this side's word given the other's. */
  translation: Sided<Float32Array>;
  /** The chance of each word as one that translates nothing. */
  unaligned: Sided<Float32Array>;
  jumps: Sided<Jumps>;
}

/** No word is impossible as the translation of another. */
export const LEAST_CHANCE = 1e-6;
