import { isObject, type JsonObject } from './io/json.ts';
import type { Notices } from './notices.ts';

/** A longer value is the document's text. */
const LONGEST_NAME = 500;
/** A corpus of speech or pictures has a file for each sentence. */
const MEDIA_FILE = /\.(wav|mp3|flac|ogg|opus|m4a|png|jpe?g|gif|webp)$/i;

const DOCUMENT = [
  'doc|document[oi]?|dokumentu?m?|dokumen|asiakirja|belge|tàiliệu|документа?|έγγραφο|מסמך|(?:ال)?(?:مستند|وثيقة)|سند',
  'दस्तावेज़?|เอกสาร|文档|文檔|文書|ドキュメント|문서',
].join('|');
const FILE = 'file|datei|fichier|archivo|arquivo|bestand|plik|файла?|(?:ال)?ملف|文件|檔案|ファイル|파일';
const NAME = 'name|title|titel|naam|名称?|名稱|명|nomdu|nombrede?l|nomed(?:o|el)|nazwa|имя|название|اسم';
const ID = 'id|no|nr|num|number|nummer|编号|番号|번호';
const ORIGIN = '(?:source|src|original)?';

/** The titles of a field that says which document a pair is from, without spaces or signs. The best come first. */
const FIELDS = [
  DOCUMENT,
  `${ORIGIN}(?:${DOCUMENT})(?:s|en)?(?:${NAME})|(?:${NAME})(?:${DOCUMENT})`,
  `${ORIGIN}(?:${DOCUMENT})(?:s|en)?(?:${ID})|(?:${ID})(?:du|del?|do)?(?:${DOCUMENT})`,
  `${ORIGIN}(?:${FILE})(?:${NAME}|${ID}|path)?|(?:${NAME})(?:${FILE})`,
  `(?:source|src)(?:${DOCUMENT})|(?:article|talk)(?:id|name)`,
].map((words) => new RegExp(`^(?:meta(?:data)?)?(?:${words})$`));

/** Those of the keys or titles that may name a pair's document, such as `doc_id` or "File name". The best come first. */
export function documentFields(titles: readonly string[]): string[] {
  const plain = titles.map((title) =>
    title
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]/gu, ''),
  );
  return FIELDS.flatMap((field) => titles.filter((_, n) => field.test(plain[n]!)));
}

/** Whether the text could be what a document is called. */
export function isDocumentName(text: string): boolean {
  return text.length <= LONGEST_NAME && !MEDIA_FILE.test(text) && text.isWellFormed();
}

/** A field's text as a document's name, on one line. Undefined if it is empty, or is reported as being no name. */
export function documentNamed(text: string | undefined, at: string, notices: Notices): string | undefined {
  const name = text?.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  if (!name || isDocumentName(name)) return name || undefined;
  notices.add('Long texts, and names of sound or picture files, were not taken as names of documents', at);
  return undefined;
}

/** A number too large to be exact might be that of another document. */
function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  return value === null ? '' : undefined;
}

/** Finds the document in the JSON records of one file. */
export class DocumentKeys {
  /** Records mostly have the same keys as the one before. */
  #last = { keys: '', fields: [] as string[] };
  #nested: DocumentKeys | undefined;
  readonly #notices: Notices;

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  /** Removes the field that it reads from the record, so that it is not reported as left out. */
  take(record: JsonObject, at: string): string | undefined {
    const keys = Object.keys(record);
    const joined = keys.join();
    if (joined !== this.#last.keys) this.#last = { keys: joined, fields: documentFields(keys) };
    for (const key of this.#last.fields) {
      const text = textOf(record[key]);
      if (text === undefined) continue;
      delete record[key];
      const name = documentNamed(text, at, this.#notices);
      if (name) return name;
    }
    const about = record['metadata'] ?? record['meta'];
    return isObject(about) ? (this.#nested ??= new DocumentKeys(this.#notices)).take(about, at) : undefined;
  }
}
