import { readBlocks } from '../../../../electron/formats/documents/read.ts';
import { Input } from '../../../../electron/formats/io/input.ts';
import { Notices } from '../../../../electron/formats/notices.ts';
import { file } from '../files.ts';
import { zipBytes } from '../opened.ts';

/** `blocks` are such as "heading: Scope", or the bare text of a paragraph. */
export async function read(name, content, language = 'en') {
  const notices = new Notices();
  const input = await Input.open(file(name, content), { notices, languages: [language] });
  const blocks = await readBlocks(input, { notices, language });
  return {
    blocks: blocks.map(({ kind, text }) => (kind === 'paragraph' ? text : `${kind}: ${text}`)),
    notices: notices.list().map(({ message, places }) => `${message}: ${places.join('; ')}`),
  };
}

const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

export const run = (text, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
/** `content` is runs, or bare text. */
export const paragraph = (content, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

/** `parts` are such as `{ styles: '<w:style …' }`. */
export function docx(body, parts = {}) {
  const files = Object.entries({ document: `<w:body>${body}</w:body>`, ...parts }).map(([name, xml]) => [
    `word/${name}.xml`,
    `<?xml version="1.0" encoding="UTF-8"?><w:${name} ${WORD}>${xml}</w:${name}>`,
  ]);
  return zipBytes({ '[Content_Types].xml': '<Types/>', ...Object.fromEntries(files) });
}

export function odt(body, { automatic = '', styles = '', ...files } = {}) {
  const text = `<office:body><office:text>${body}</office:text></office:body>`;
  return zipBytes(
    {
      mimetype: 'application/vnd.oasis.opendocument.text',
      'content.xml': `<office:document-content><office:automatic-styles>${automatic}</office:automatic-styles>${text}</office:document-content>`,
      'styles.xml': `<office:document-styles><office:styles>${styles}</office:styles></office:document-styles>`,
      ...files,
    },
    0,
  );
}
