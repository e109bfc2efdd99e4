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
