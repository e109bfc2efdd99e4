// Writes small PDFs. A page is 600 by 800 points, and places are counted from its top left corner.

const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');

/** A letter is half as wide as its size, and a Han character or kana as wide. */
export const text = (x, y, words, { size = 10, font = 'Plain' } = {}) =>
  `BT /${font} ${size} Tf ${x} ${800 - y} Td <${hex(words)}> Tj ET\n`;
export const lines = (x, y, all, style = {}) => all.map((line, n) => text(x, y + 12 * n, line, style)).join('');
export const rule = (x1, y1, x2, y2) => `${x1} ${800 - y1} m ${x2} ${800 - y2} l S\n`;
export const marked = (id, content) => `/P <</MCID ${id}>> BDC ${content} EMC\n`;
export const standingFor = (words, content) => `/Span <</ActualText <feff${hex(words)}>>> BDC ${content} EMC\n`;
export const PICTURE = 'q 600 0 0 800 0 0 cm /Picture Do Q\n';

const stream = (content, entries = '') => `<<${entries} /Length ${content.length}>>\nstream\n${content}\nendstream`;

/** A page is its content, or has `content` with `entries` for the page, a `filter`, and `tags` as nested `[role, …kids]`. */
export function writePdf(...pages) {
  const objects = ['', '', ''];
  const add = (object) => `${objects.push(object)} 0 R`;
  const descendant = (name, collection) =>
    `/DescendantFonts [<</Type /Font /Subtype /CIDFontType2 /BaseFont /${name} /CIDSystemInfo <</Registry (Adobe) /Ordering (${collection}) /Supplement 2>>
    /FontDescriptor <</Type /FontDescriptor /FontName /${name} /Flags 4>> /DW 500 /W [11904 40959 1000 65280 65376 1000]>>]`;
  const codes = `1 begincodespacerange <0000> <ffff> endcodespacerange 1 beginbfrange <0000> <ffff> <0000> endbfrange`;
  const toUnicode = add(stream(`begincmap ${codes} endcmap`));
  const font = (name) =>
    add(
      `<</Type /Font /Subtype /Type0 /BaseFont /${name} /Encoding /Identity-H /ToUnicode ${toUnicode} ${descendant(name, 'Identity')}>>`,
    );
  const song = add(
    `<</Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /GBK-EUC-H ${descendant('STSong-Light', 'GB1')}>>`,
  );
  const picture = add(stream('x', '/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray'));
  const resources = `<</Font <</Plain ${font('Trial')} /Bold ${font('Trial-Bold')} /Song ${song}>> /XObject <</Picture ${picture}>>>>`;
  const roots = [];
  const parents = [];
  const kids = pages.map((one, n) => {
    const { content, entries = '', filter = '', tags = [] } = typeof one === 'string' ? { content: one } : one;
    const page = add(`<</Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources ${resources} /StructParents ${n}
      /Contents ${add(stream(content, filter))} ${entries}>>`);
    const owners = [];
    const element = ([role, ...children], parent) => {
      const at = objects.length;
      const self = add('');
      const inner = children.map((child) =>
        Array.isArray(child) ? element(child, self) : ((owners[child] = self), child),
      );
      objects[at] = `<</S /${role} /P ${parent} /Pg ${page} /K [${inner.join(' ')}]>>`;
      return self;
    };
    roots.push(...tags.map((tag) => element(tag, '3 0 R')));
    parents.push(`${n} [${owners.join(' ')}]`);
    return page;
  });
  objects[0] = `<</Type /Catalog /Pages 2 0 R ${roots.length > 0 ? '/StructTreeRoot 3 0 R' : ''}>>`;
  objects[1] = `<</Type /Pages /Count ${kids.length} /Kids [${kids.join(' ')}]>>`;
  objects[2] = `<</Type /StructTreeRoot /K [${roots.join(' ')}] /ParentTree <</Nums [${parents.join(' ')}]>>>>`;
  let file = '%PDF-1.7\n';
  const places = objects.map((object, n) => {
    const place = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${n + 1} 0 obj\n${object}\nendobj\n`;
    return place;
  });
  const size = objects.length + 1;
  const table = `xref\n0 ${size}\n0000000000 65535 f \n${places.join('')}trailer <</Size ${size} /Root 1 0 R>>`;
  return Buffer.from(`${file}${table}\nstartxref\n${file.length}\n%%EOF\n`, 'latin1');
}
