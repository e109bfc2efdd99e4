import { UserError } from '../../../shared/errors.ts';

/** Takes a file's bytes piece by piece, then nothing for its end. */
export type Decode = (bytes?: Buffer) => string;

export class UndecodableError extends Error {}

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const XML_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
const HTML_CHARSET = /^\s*(?=<)[^]{0,8000}?<meta\s[^<>]{0,200}?charset\s*=\s*["']?([\w.:-]+)/i;
/** iconv-lite lacks ISO-2022-JP, which older Japanese web pages use. */
const BUILT_IN = /^(?:utf-?(8|16le|16be)|iso-2022-jp)$/i;
const PO_CHARSET = /^(?:msgstr )?".*?Content-Type:[^\\]{0,40}?charset=([\w.:-]+)/im;

export function encodingByMark(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** The code page that an XML declaration, a web page or a PO header names. A claim of UTF-16 that can be read as ASCII is plainly stale. */
export function declaredCodePage(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1');
  const name = (XML_ENCODING.exec(start) ?? HTML_CHARSET.exec(start) ?? PO_CHARSET.exec(start))?.[1];
  if (!name || /^(utf|ucs|unicode|(us-)?ascii)/i.test(name)) return undefined;
  // Windows programs say Latin-1 and write its superset, with curly quotes.
  return /^(iso-8859-1|latin1)$/i.test(name) ? 'windows-1252' : name.toLowerCase().replace(/^(iso-8859-8)-i$/, '$1');
}

/** Whether the bytes are UTF-8 text but for a few zeros, such as a crash leaves. */
export function hasStrayZeros(bytes: Buffer): boolean {
  if (!bytes.includes(0)) return false;
  const text = new TextDecoder().decode(bytes, { stream: true });
  const rest = text.replaceAll('\0', '');
  return rest.length > 0.9 * text.length && !/[[\p{Cc}\uFFFD]--[\t\r\n]]/v.test(rest);
}

/** In any script, UTF-16 has tabs, line ends or spaces, whose zero byte shows its order. */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (!bytes.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const [first, second] = [bytes[at]!, bytes[at + 1]!];
    if (first === 0 && second === 0) return undefined;
    if (second === 0 && isSpace(first)) little++;
    if (first === 0 && isSpace(second)) big++;
  }
  // A picture, which has such bytes by chance, must not pass for UTF-16.
  if (Math.max(little, big) < bytes.length / 1000 || little === big) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

/** True also of UTF-8 with a few damaged bytes, which a code page would turn into nonsense throughout. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const text = new TextDecoder().decode(bytes, { stream: true });
  if (!text.includes('\uFFFD')) return /\P{ASCII}/u.test(text);
  const damaged = text.match(/\uFFFD/g)!.length;
  return text.match(/\P{ASCII}/gu)!.length >= 2 * damaged;
}

export async function isKnownEncoding(encoding: string): Promise<boolean> {
  return BUILT_IN.test(encoding) || (await import('iconv-lite')).default.encodingExists(encoding);
}

/** A strict decoder throws `UndecodableError` where a lenient one gives U+FFFD. Both drop a byte-order mark. */
export async function decoderFor(encoding: string, strict: boolean): Promise<Decode> {
  const builtIn = BUILT_IN.exec(encoding);
  if (builtIn) {
    const decoder = new TextDecoder(builtIn[1] ? `utf-${builtIn[1]}` : encoding, { fatal: strict });
    return (bytes) => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch (cause) {
        throw new UndecodableError(encoding, { cause });
      }
    };
  }
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding) || /^(hex|base64)$/i.test(encoding)) {
    throw new UserError('usage', `"${encoding}" is not a known encoding. Try utf-8, utf-16le or windows-1252.`);
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    if (strict && text.includes('\uFFFD')) throw new UndecodableError(encoding);
    return text;
  };
}
