import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read } from './documents.ts';

const page = (html) => read('a.html', html);

test('blocks are kept apart and in order, in a fragment with unclosed tags', async () => {
  const html = `Loose <b>te</b>xt<h2>Le
    bail</h2><p>Un&nbsp;: d&eacute;p&shy;&ocirc;t<ul><li>eau<ul><li><p>chaude</ul>gaz</ul>
    <table><caption>Prix<tfoot><tr><td>total<tbody><tr><th rowspan=2>a<td><table><tr><td>b</table></table>`;
  expect((await page(html)).blocks).toEqual([
    'Loose text',
    'heading: Le bail',
    'Un\u00A0: dépôt',
    'item: eau',
    'item: chaude',
    'item: gaz',
    'Prix',
    'cell: a',
    'cell: b',
    'cell: total',
  ]);
});

test.each([
  ['<title>T</title><style>p{}</style><script>a<b</script><!-- c --><p>Text<noscript>Enable it</noscript>', ['Text']],
  [
    '<p>日本語の\n  文章は <b>Debian</b>\nです。<ruby>裁判<rp>(<rt>さいばん<rp>)</ruby>所',
    ['日本語の文章は Debian です。裁判所'],
  ],
  ['<p>Rent is<br>\ndue.<br><br>Next.', ['Rent is due.', 'Next.']],
  ['<p>Rent is <del>weekly</del><ins>monthly</ins>.', ['Rent is monthly.']],
  [
    '<p>10<sup>6</sup> by the 1<sup>st</sup>, as in <a href="#b3">[3]</a> and note <a href="#note3">3</a>.',
    ['10⁶ by the 1st, as in [3] and note 3.'],
  ],
  ['<h2>Scope<a class="headerlink" href="#scope">¶</a></h2>', ['heading: Scope']],
  ['<section id="navigation"><p>Ships steer by the stars.</section>', ['Ships steer by the stars.']],
  ['<article><header><p>By Ann</header><p>Text.</article>', ['By Ann', 'Text.']],
  [
    '<pre>It was the best of times, it was the worst\nof times.\n\nSo it was.</pre>',
    ['It was the best of times, it was the worst of times.', 'So it was.'],
  ],
  ['<?xml version="1.0"?><html><head><title/><script src="a"/></head><p><![CDATA[a < b]]></p></html>', ['a < b']],
])('%s', async (html, blocks) => {
  expect((await page(html)).blocks).toEqual(blocks);
});

test.each([
  [
    'Pandoc',
    '<a href="#fn1" class="footnote-ref"><sup>1</sup></a>',
    '<section class="footnotes"><ol><li id="fn1"><p>Net.<a href="#r" class="footnote-back">↩︎</a></ol></section>',
  ],
  [
    'DocBook',
    '<sup class="footnote">[<a href="#ftn.x">1</a>]</sup>',
    '<div class="footnote"><p><a href="#x"><sup>[1] </sup></a>Net.</div>',
  ],
  [
    'Word',
    '<a href="#_ftn1" name="_ftnref1">[1]</a>',
    '<div id="ftn1"><p><a href="#_ftnref1" name="_ftn1">[1]</a> Net.</div>',
  ],
  ['EPUB', '<a epub:type="noteref" href="#n">*</a>', '<aside epub:type="footnote" id="n">Net.</aside>'],
  ['a target', '<sup><a href="#x">1</a></sup>', '<p id="x">Net.'],
  ['an anchor', '<sup><a id="r" href="#x">1</a></sup>', '<p><a name="x" href="#r"><sup>1</sup></a> Net.'],
  ['a side note', '<span class="sidenote">Net.</span>', ''],
])('the note of %s is outside its sentence', async (_, marker, note) => {
  expect((await page(`<p>The rent${marker} is due.</p>${note}<p>More.`)).blocks).toEqual([
    'The rent is due.',
    'More.',
    'note: Net.',
  ]);
});

test('menus, contents, code and hidden text are left out, and reported', async () => {
  const html = `<header><a href="/">Home</a><h1>Leases</h1></header><div>Accept cookies</div>
    <main><nav><a href="b">Next</a></nav><ul><li><a href="#a">A</a> <li><a href="#b">B</a> <li><a href="#c">C</a></ul>
    <p>Run <code>make</code><span hidden> twice</span>.<pre>$ make</pre></main><footer>© 2020</footer>`;
  const { blocks, notices } = await page(html);
  expect(blocks).toEqual(['heading: Leases', 'Run make.']);
  expect(notices).toEqual([
    'Tables of contents and indexes were left out: a.html, "A B C"',
    'Hidden text was left out: a.html, "twice"',
    'Blocks of program code were left out: a.html, "$ make"',
    'The menus, header and footer of the web page were left out: a.html, "Home"',
  ]);
});

test.each([
  ['<meta charset="koi8-r">', 'koi8-r', 'Да'],
  ['<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=Shift_JIS">', 'shift_jis', '裁判所'],
  ['<meta charset=iso-8859-1>', 'windows-1252', '“été”'],
  ['<meta charset=iso-8859-1>', 'utf-8', 'été'],
])('%s is read when saved as %s', async (meta, encoding, text) => {
  expect(await page(iconv.encode(`${meta}<p>${text}`, encoding))).toEqual({ blocks: [text], notices: [] });
});

test('ISO-2022-JP is read', async () => {
  expect((await page('<meta charset="ISO-2022-JP"><p>\x1B$BF|K\\\x1B(B')).blocks).toEqual(['日本']);
});

test('a page is told by its contents too', async () => {
  expect((await read('saved.doc', '<!-- x --><html><p>Text.')).blocks).toEqual(['Text.']);
});

const links = (...addresses) => addresses.map((to) => `<li>1. <a href="${to}">Part</a>`).join('');

test.each([
  ['Publican', '<ul class="docnav top"><li><a href="a.html"><b>Prev</b>Preface</a><li>The long title of the book</ul>'],
  ['a banner', '<div id="banner"><a href="https://example.org/get">Download</a></div>'],
  ['DocBook’s contents', `<div class="toc"><p>Contents<ul>${links('a.html', 'b.html#x', 'c.html')}</ul></div>`],
  ['Texinfo', '<div class="header"><p>Next: <a href="b.html" rel="next">B</a>, Up: <a href="a.html">A</a></div>'],
  ['Sphinx', '<div class="sphinxsidebar"><h3>Quick search</h3></div>'],
  ['MkDocs', '<aside class="md-source-file">Last update: May</aside>'],
  ['MediaWiki', '<div id="siteSub">From Wikipedia</div><div class="printfooter">Retrieved from here</div>'],
  ['EUR-Lex', '<div class="PageShare">Print Share</div><a class="linkToTop" href="#top">Top</a>'],
  ['a bare list', `<ul>${links('a.html', '/b', '../c')}</ul>`],
  ['a bare row', '<p><a href="a.html">Back</a> | <a href="/">Home</a> | <a href="c.html">On</a></p>'],
])('the navigation of %s is left out, and reported', async (_, html) => {
  const { blocks, notices } = await page(`${html}<p>Text.`);
  expect(blocks).toEqual(['Text.']);
  expect(notices).toHaveLength(1);
});

test.each([
  ['links to other sites', `<ul>${links('https://a.org', 'https://b.org', 'https://c.org')}</ul>`, 3],
  ['linked sentences', `<ul>${'<li><a href="a.html">Pay the rent.</a>'.repeat(3)}</ul>`, 3],
  ['links that are explained', `<ul>${'<li><a href="a.html">Rent</a>: what is paid'.repeat(3)}</ul>`, 3],
  ['a box beside the text', '<div class="sidebar"><p>A lease is a kind of <a href="a.html">contract</a>.</div>', 1],
  ['links in a sentence', '<p><a href="a">Rent</a>, <a href="b">water</a> and <a href="c">power</a>', 1],
])('%s are text', async (_, html, count) => {
  expect((await page(html)).blocks).toHaveLength(count);
});

test('a span that is set as a block is not glued to the next word', async () => {
  expect((await page('<p><b style="display: block">Note</b>Pay now.')).blocks).toEqual(['Note', 'Pay now.']);
});

test('a paragraph may hold very many superscripts', async () => {
  expect((await page(`<p>${'10<sup>6</sup> '.repeat(100_000)}`)).blocks).toEqual(['10⁶ '.repeat(100_000).trim()]);
});
