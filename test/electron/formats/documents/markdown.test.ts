import { expect, test } from 'vitest';
import { read } from './documents.ts';

const MANUAL = `---
title: "El contrato"
layout: page
---
## Renta {#renta}

La **renta**[^a] se paga^[Sin *IVA*.] cada
mes, según [la ley](http://example.org "Ley") y [el anexo][x]. ![Un sello](a.png)<!-- revisar -->

- [x] agua
- luz <kbd>y</kbd> \`gas\`

| Concepto | Importe |
| --- | --- |
| a \\| b | 5<br>6 |

\`\`\`sh
Pague ahora.
\`\`\`

[^a]: Neta,
    sin gastos.

    Y al día.

> [!NOTE]
> Fin.

[x]: http://example.org
`;

test.each(['\n', '\r\n'])('Markdown with the line end %j', async (end) => {
  const { blocks, notices } = await read('a.md', MANUAL.replaceAll('\n', end), 'es');
  expect(blocks).toEqual([
    'heading: El contrato',
    'heading: Renta',
    'La renta se paga cada mes, según la ley y el anexo.',
    'item: agua',
    'item: luz y gas',
    'cell: Concepto',
    'cell: Importe',
    'cell: a | b',
    'cell: 5',
    'cell: 6',
    'Fin.',
    'note: Sin IVA.',
    'note: Neta, sin gastos.',
    'note: Y al día.',
  ]);
  expect(notices).toEqual([
    expect.stringMatching(/settings.*"layout: page"/),
    expect.stringMatching(/code.*"Pague ahora."/),
  ]);
});

test.each([
  ['---\nJust a rule.\n\n---\n', ['Just a rule.']],
  ['这是一个\n句子。\n', ['这是一个句子。']],
  ['Name the <title> and the <file> here.\n\nNext.\n', ['Name the <title> and the <file> here.', 'Next.']],
])('%j', async (text, blocks) => {
  expect((await read('a.md', text)).blocks).toEqual(blocks);
});

test('a title among the settings may hold entities', async () => {
  expect((await read('a.md', '---\ntitle: M&eacute;tricas\n---\n')).blocks).toEqual(['heading: Métricas']);
});
