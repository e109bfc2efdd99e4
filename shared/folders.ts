/** A folder of documents with this many files is taken for a wrong choice, such as the home folder. */
export const MOST_FILES = 20_000;

const HIDDEN_OR_LOCK = /(^|\/)(\.|~\$|__MACOSX(\/|$)|(thumbs\.db|desktop\.ini|icon\r)$)|(~|\.(tmp|lnk))$/i;
/** Pictures, and the styles, scripts and fonts that are saved with a web page. */
const NO_TEXT = /\.(png|jpe?g|gif|svg|webp|avif|bmp|tiff?|ico|heic|emf|wmf|eps|css|js|woff2?|ttf|otf)$/i;

/** Whether a path within a folder of documents leads to something that nobody would take for one of them. */
export function isClutter(path: string): boolean {
  return HIDDEN_OR_LOCK.test(path) || NO_TEXT.test(path);
}
