import { raised } from './characters.ts';

/** In characters: as much as `raised` looks back. */
const END_KEPT = 4;

/** A paragraph that is put together from many runs. Its end is kept apart, since looking into a joined string copies all of it. */
export class GrowingText {
  whole = '';
  end = '';
  isBlank = true;

  add(text: string, isRaised = false): void {
    const written = isRaised ? raised(text, this.end) : text;
    this.whole += written;
    this.end = (this.end + written.slice(-END_KEPT)).slice(-END_KEPT);
    this.isBlank &&= !/\S/.test(written);
  }
}
