import { hindiKeys } from './spelling.ts';

export type Equivalence = 'exact' | 'strong' | 'weak' | 'none';

// The entries that are not in table 4 of Tripathi and Kansal (2017) are model-labelled.
/** Each line lists postpositions that nearly always stand for one another. */
const STRONG = [
  'के कारण, की वजह से, के चलते',
  'के फलस्वरूप, के परिणामस्वरूप',
  'का, की, के',
  'वाला, वाली, वाले',
  'के लिए, हेतु, के वास्ते, की खातिर',
  'द्वारा, के द्वारा',
  'के जरिए, के माध्यम से',
  'के बाद, के पश्चात, के पश्चात्, के उपरांत',
  'से पहले, के पहले, से पूर्व, के पूर्व',
  'के अनुसार, के मुताबिक',
  'के बारे में, के विषय में, के संबंध में',
  'के खिलाफ, के विरुद्ध',
  'के अलावा, के अतिरिक्त, के सिवा, के सिवाय',
  'के बिना, के बगैर',
  'की ओर, की तरफ',
  'की तरह, की भाँति, के समान',
  'के रूप में, के तौर पर',
  'की तुलना में, के मुकाबले, की अपेक्षा',
  'के अंदर, के भीतर',
  'के बीच, के मध्य, के बीच में',
  'के पास, के निकट, के समीप, के नजदीक, के करीब',
  'के सामने, के समक्ष',
  'के तहत, के अंतर्गत',
  'के बजाय, की बजाय, की जगह, के स्थान पर',
  'सहित, समेत',
];

/** The first of a line can sometimes be replaced by the others, or by their strong equivalents; not the other way. */
const WEAK = [
  'के कारण, के फलस्वरूप, से',
  'के फलस्वरूप, के कारण',
  'को, के लिए',
  'द्वारा, से, के जरिए',
  'के जरिए, से, द्वारा',
  'के अंदर, में',
  'के दौरान, में',
  'के ऊपर, पर',
  'की तुलना में, से',
  'के बारे में, पर',
  'सहित, के साथ',
];

function listed(line: string): string[] {
  return line.split(', ').map((phrase) => phrase.replace(/\S+/g, (word) => hindiKeys(word).form));
}

const FIRST_OF_LINE = new Map(STRONG.map(listed).flatMap((line) => line.map((phrase) => [phrase, line[0]!] as const)));
const WEAK_FOR = new Map(WEAK.map(listed).map(([first, ...others]) => [first!, others]));
const COMPOUNDS = new Set([...STRONG, ...WEAK].flatMap(listed).filter((phrase) => phrase.includes(' ')));

/** How well `replacement` stands for `original`. Both are folded words with spaces between. */
export function equivalence(original: string, replacement: string): Equivalence {
  if (original === replacement) return 'exact';
  const from = FIRST_OF_LINE.get(original) ?? original;
  const to = FIRST_OF_LINE.get(replacement) ?? replacement;
  if (from === to) return 'strong';
  return WEAK_FOR.get(from)?.includes(to) ? 'weak' : 'none';
}

/** The number of words in the listed compound postposition that starts here, or 0. */
export function compoundLength(forms: readonly string[], at: number): number {
  const fits = (length: number): boolean =>
    at + length <= forms.length && COMPOUNDS.has(forms.slice(at, at + length).join(' '));
  return [3, 2].find(fits) ?? 0;
}
