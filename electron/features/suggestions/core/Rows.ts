import { scratch } from '../../../../shared/scratch.ts';
import type { Examples } from '../../../nlp/statistics/logistic.ts';

/** Collects a classifier's examples, each with the logit that an earlier stage gave it. */
export class Rows {
  readonly #width: number;
  #features: Float32Array;
  readonly #labels: number[] = [];
  readonly #weights: number[] = [];
  readonly #logits: number[] = [];

  constructor(width: number) {
    this.#width = width;
    this.#features = new Float32Array(1024 * width);
  }

  get count(): number {
    return this.#labels.length;
  }

  add(features: Float32Array, label: boolean, weight: number, logit: number): void {
    const at = this.count * this.#width;
    if (at === this.#features.length) {
      const old = this.#features;
      (this.#features = scratch(Float32Array, 2 * at)).set(old);
    }
    this.#features.set(features, at);
    this.#labels.push(Number(label));
    this.#weights.push(weight);
    this.#logits.push(logit);
  }

  done(): Examples & { logits: Float64Array } {
    return {
      width: this.#width,
      features: this.#features.subarray(0, this.count * this.#width),
      labels: Uint8Array.from(this.#labels),
      weights: Float32Array.from(this.#weights),
      logits: Float64Array.from(this.#logits),
    };
  }
}
