export type NumberStyle = 'plain' | 'percent' | 'date' | 'time' | { digits: number };

const DAY = 86_400_000;

/** ECMA-376 writes a character that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeText(text: string): string {
  const coded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-fA-F]{4})|[[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]--[\t\n]]/gv, coded)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** `code` is the format's pattern; the built-in formats have only their id. */
export function numberStyle(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'plain';
  }
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/^0{2,20}$/.test(bare)) return { digits: bare.length };
  if (/[yd]/i.test(bare.replace(/standard/i, ''))) return 'date';
  if (/h|ss/i.test(bare)) return 'time';
  return bare.includes('%') ? 'percent' : 'plain';
}

/** To the 15 digits that a spreadsheet shows, with dates as in ISO 8601. */
export function numberText(stored: string, style: NumberStyle, from1904: boolean): string {
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return stored;
  const shown = (number: number): string => String(Number(number.toPrecision(15)));
  if (style === 'percent') return `${shown(value * 100)}%`;
  if (typeof style === 'object' && /^\d+$/.test(stored)) return stored.padStart(style.digits, '0');
  if ((style !== 'date' && style !== 'time') || value < 0 || value > 2_900_000) {
    return /^-?\d+$/.test(stored) ? stored : shown(value);
  }
  // Excel counts a 29 February 1900, which never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 61 ? 31 : 30);
  const [date, time] = new Date(epoch + Math.round((value * DAY) / 1000) * 1000).toISOString().slice(0, 19).split('T');
  const clock = time!.replace(/:00$/, '');
  if (style === 'time') return clock;
  return clock === '00:00' ? date! : `${date} ${clock}`;
}
