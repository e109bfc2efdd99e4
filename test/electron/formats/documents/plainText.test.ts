import { expect, test } from 'vitest';
import { read } from './documents.ts';

test.each([
  [
    'wrapped lines are joined, even before a capital or after an abbreviation',
    'Die Miete\n\nDer Mieter zahlt dem Vermieter zu Beginn jedes\nMonats die Miete und alle Nebenkosten, wie z. B.\nWasser und Strom, auf das im Vertrag genannte\nKonto.\n\nEnde.',
    [
      'Die Miete',
      'Der Mieter zahlt dem Vermieter zu Beginn jedes Monats die Miete und alle Nebenkosten, wie z. B. Wasser und Strom, auf das im Vertrag genannte Konto.',
      'Ende.',
    ],
  ],
  [
    'Chinese is joined with no space',
    '承租人应当在每个月的第一天向出租人支付租\n金以及水电等各项费用，并且不得以任何理由\n拖欠。',
    ['承租人应当在每个月的第一天向出租人支付租金以及水电等各项费用，并且不得以任何理由拖欠。'],
  ],
  [
    'Korean is joined with one',
    '임차인은 매월 첫날에 임대인에게 임대료와\n수도 요금을 지급하여야 하며 이를 미루어서는\n안 된다.',
    ['임차인은 매월 첫날에 임대인에게 임대료와 수도 요금을 지급하여야 하며 이를 미루어서는 안 된다.'],
  ],
  [
    'a paragraph on each line',
    'The Rent\nThe tenant pays on the first of the month. No delay is allowed.\nThe Deposit\nIt is repaid.',
    ['The Rent', 'The tenant pays on the first of the month. No delay is allowed.', 'The Deposit', 'It is repaid.'],
  ],
  ['a list of words', 'lien\nwrit\ncourt fee\n', ['lien', 'writ', 'court fee']],
  [
    'items and an underlined heading',
    'Costs\n=====\nThe tenant pays for all of the following:\n- water, whether it is used in the house or\n  in the garden\n- power',
    [
      'Costs',
      '=====',
      'The tenant pays for all of the following:',
      'item: - water, whether it is used in the house or in the garden',
      'item: - power',
    ],
  ],
  [
    'an empty line ends even an unfinished sentence',
    'The tenant pays for all the\r\n \r\nwater.',
    ['The tenant pays for all the', 'water.'],
  ],
  [
    'a broken word is mended, and a true hyphen stays',
    'Die Kaution ist bar zu zahlen. Die Kau-\ntion liegt auf einem Konto, dessen Ein-\nund Ausgänge der Mieter über seine E-\nMail erfährt.',
    [
      'Die Kaution ist bar zu zahlen. Die Kaution liegt auf einem Konto, dessen Ein- und Ausgänge der Mieter über seine E-Mail erfährt.',
    ],
  ],
  ['only white space is changed', 'арен\u00ADда\tи  E\u2011Mail\x1A', ['арен\u00ADда и E\u2011Mail']],
  [
    'without empty lines, a line that had room for the next word ends its paragraph',
    'The tenant pays the rent and all the costs of\nwater and power to the landlord on the first\nday of each month, and without delay.\nThe Deposit\nIt is kept in an account of its own and repaid\nat the end.',
    [
      'The tenant pays the rent and all the costs of water and power to the landlord on the first day of each month, and without delay.',
      'The Deposit',
      'It is kept in an account of its own and repaid at the end.',
    ],
  ],
  ['no text', ' \n', []],
])('%s', async (_, text, blocks) => {
  expect((await read('a.txt', text)).blocks).toEqual(blocks);
});

test.each([
  ['(https:', '//example.org/a) now', ''],
  ['https://', 'www.example.org now', ''],
  ['(https://example.org/', 'rent) now', ''],
  ['https://example.org', '/rent now', ''],
  ['https://example.org/a#', 'rent now', ''],
  ['https://example.org/lease-', 'terms now', ''],
  ['https://example.org/', 'rent/due.html now', ''],
  ['/usr/share/', 'doc/lease now', ''],
  ['this and/', 'or that', ''],
  ['https://example.org/', 'for more', ' '],
  ['https://example.org/a,', 'then/or later', ' '],
  ['(https://example.org/)', 'and/or here', ' '],
  ['https://example.org/', 'https://example.com/', ' '],
  ['/usr/share/', 'for more', ' '],
])('a line that ends in %s is joined to %s', async (end, start, gap) => {
  const lines = [`The tenant finds all the terms of the lease at ${end}`, `${start}.`];
  expect((await read('a.txt', lines.join('\n'))).blocks).toEqual([lines.join(gap)]);
});

test('an address may run over three lines', async () => {
  const text =
    'The tenant finds all the terms at (https://\nexample.org/leases/of/houses/and/flats/in/\ntown) and there.';
  expect((await read('a.txt', text)).blocks).toEqual([text.replaceAll('\n', '')]);
});

const KOREAN = [
  '임차인은 임대인에게 임대료를 매월 지급하여야 하며 임대인은 임차인에게 영수증을 교부하여야 합니다.',
  '보증금을 돌려받으려면 임차인은 임대인에게 주택을 반환하여야 하며 임대인은 보증금을 지급하여야 합니다.',
  '임대인은 주택을 수리하여야 하며 임차인은 임대료를 지급하여야 합니다. 임차인은 영수증을 보관하여야 합니다.',
  '임차인은 주택을 반환하여야 하며 임대인은 임차인에게 보증금을 돌려주고 영수증을 교부하여야 합니다.',
];
const ENGLISH = [
  'The tenant pays the landlord the deposit, and the landlord returns the deposit when the tenant returns the premises.',
  'When the landlord repairs the premises, the tenant pays the landlord, and the landlord returns the receipt.',
  'The landlord repairs the premises when the tenant pays the deposit, and the tenant returns the receipt.',
  'The tenant returns the premises, and the landlord returns the deposit and the receipt when the tenant pays.',
];

test.each([
  ['Korean', 'anywhere', KOREAN, /.{1,26}/g],
  ['Korean', 'at spaces', KOREAN, /\S.{0,25}(?= |$)/g],
  ['English', 'anywhere', ENGLISH, /.{1,46}/g],
  ['English', 'at spaces', ENGLISH, /\S.{0,45}(?= |$)/g],
])('%s that is wrapped %s gets its own spaces back', async (_, __, paragraphs, line) => {
  const text = paragraphs.map((paragraph) => paragraph.match(line).join('\n')).join('\n\n');
  expect((await read('a.txt', text)).blocks).toEqual(paragraphs);
});
