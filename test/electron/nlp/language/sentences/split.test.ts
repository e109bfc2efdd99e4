import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { sentencesOf, splitParagraph } from '../../../../../electron/nlp/language/sentences/split.ts';

// A ¦ marks each end of a sentence.
test.each([
  ['de', 'Das gilt z. B. für Art. 5 Abs. 2 GG.¦ Es begann am 3. Oktober 1990.¦ 25 Länder kamen.'],
  ['de', '„Geh!“, sagte er.¦ »Wohin?« fragte sie.¦ Er wurde 3.¦ Das reichte, d. h. Anna gewann.'],
  ['de', 'Am 3. 10. 1990 stand es 2:1.¦ Müller traf, wie Ludwig XIV. König war.'],
  ['en', '1.2. Scope'],
  ['en', 'Chapter 4. A history'],
  ['en', 'Do this: 1. Open it.¦ 2. Close it.'],
  ['en', 'Mr. J. A. Smith of Acme Inc. met the U.S. President.¦ He left the U.S.¦ Then it rained.'],
  ['en', 'See No. 5, Fig. A1 and www.example.org/a.B?c=1 for 3.5 kg of nails, screws etc.¦ Prices vary.'],
  ['en', 'He said no.¦ Smith waited... and waited…¦ Nothing came.[3]¦ iPhones sold out.'],
  ['en', '"Go!" Tom said.¦ "Why?"¦ She stayed (it was late. Very late) at home.¦ (He left.)¦ It ended.'],
  ['en', 'She likes art.¦ I’m bored by Art. IV of it.'],
  ['et', 'Leping sõlmiti Tartus alles 2017. a.¦ Kohus tühistas selle.'],
  ['fr', 'Il paie selon l’art. 5.¦ Il aime l’art.¦ Elle aussi.'],
  ['it', "Ai sensi dell'art. 12 del codice.¦ Poi parte."],
  ['fr', '« Où vas-tu ? » demanda M. Dupont.¦ « Je pars. »¦ Il partit, cf. art. L. 123.'],
  ['es', '—¿Vienes? —preguntó el Sr. Ruiz.¦ —Sí.¦ ¿Y tú?¦ Vive en EE. UU. desde 2010.'],
  [
    'ru',
    '— Иди! — сказал А. С. Пушкин.¦ В 1999 г. Иван жил в г. Москве, т. е. Россия стала домом.¦ Он уехал в 2005 г.¦ Жена осталась.',
  ],
  [
    'pl',
    'Prof. Nowak był na 72. Festiwalu w 2019 r.¦ Film miał m.in. Oscara.¦ Aktor skończył niedawno 25.¦ Krytycy milczą.',
  ],
  ['lt', 'Tai įvyko 2019 m. sausio 5 d.¦ Prezidentė D. Grybauskaitė tylėjo.'],
  ['lv', 'Tas notika 2017. gada 5. maijā.¦ Rīgas 1. Ģimnāzija uzvarēja.'],
  ['et', 'Ta lõpetas Tallinna 21. Kooli 3. juunil.¦ Siis tuli suvi.'],
  ['tr', 'Prof. Dr. Kaya 2. Dünya Savaşı’nı anlattı.¦ Herkes dinledi.'],
  ['kk', 'Оны Қ. Тоқаев айтты.¦ Жиын аяқталды.'],
  ['el', 'Πού είσαι;¦ Εδώ, π.χ. Αθήνα.'],
  ['hi', 'डॉ. ए. पी. जे. कलाम आए।¦वे बोले।¦ यह सच है.¦ सब चुप रहे |¦ फिर गए।'],
  ['gu', 'ડૉ. એમ. કે. પટેલ આવ્યા છે.¦ તેમણે રૂ. 500 આપ્યા.¦ બધા ખુશ છે.'],
  ['ta', 'திரு. மு. க. ஸ்டாலின் வந்தார்.¦ எம்.ஜி.ஆர். படம் ஓடியது.'],
  ['ar', 'هل جاء د. أحمد؟¦ نعم جاء.¦ثم ذهب.'],
  ['ur', 'وہ آیا۔¦ کیا تم آؤ گے؟¦ ہاں۔'],
  ['hy', 'Նա եկավ։¦ Մենք գնացինք:¦ Վերջ։'],
  ['am', 'እሱ መጣ።¦እኛ ሄድን፡፡¦ ደህና ነህ፧'],
  ['km', 'គាត់ទិញត្រី សាច់ ។ល។ និងបន្លែ។¦ខ្ញុំទៅផ្ទះ។'],
  ['my', 'သူလာတယ်၊ ငါသွားတယ်။¦ ပြီးပြီ။'],
  ['ka', 'ის მოვიდა.¦ ჩვენ წავედით.'],
  ['zh', '他说：“走吧。”¦“去哪儿？”¦她读了《谁在乎？》这本书，花了3.5元。¦他说："好。"¦完。'],
  ['ja', '「行け！」と彼は言った。¦「はい。」¦彼女（本当？）は去った。¦１．５倍だ。'],
  [
    'th',
    'สวัสดีครับ¦ ศาลฎีกามีคำพิพากษาเมื่อ พ.ศ. 2560 ให้จำเลยชำระค่าเสียหายแก่โจทก์¦ ผู้เช่าต้องดูแลรักษาทรัพย์สินที่เช่าอย่างดีที่สุด และต้องคืนทรัพย์สินเมื่อครบกำหนด',
  ],
  ['ko', '2020. 3. 5. 회의가 열렸다.¦ 그는 “좋다. 가자.”라고 말했다.¦ 끝났다.'],
  ['ko', '법원은 2019. 12. 24. 선고하였고 같은 달 30. 확정되었다.¦ 2021. 3. 개정되었다.¦ 기간은 2020. 1. 1.부터이다.'],
  ['ko', "'20. 3. 5. 시행한다.¦ 그는 '좋다. 가자.'고 했다."],
  ['hu', 'Az ülés 2020. 03. 05. napján volt.¦ A határidő 2021. III. 5.¦ Ez nem változik.'],
  ['en', 'It was signed on 5. 3. 2020 in Prague.¦ It ended in 2021.¦ 3 people came.'],
  ['ja', '彼は「いいよ。行こう。」と言った。¦終わった。'],
  ['es', 'Ella dijo: «¿Vienes? No lo sé».¦ Véase la pág. 5.'],
  ['ar', 'قال: «نعم. رأيته».¦ انتهى.'],
  ['de', 'Mit „Ich kam. Ich sah.“ begann er.¦ »Geh. Sofort!«, rief sie.¦ Er ging.'],
  ['en', '"I came. I saw," he said.¦ The sign ‘Don’t stop. Go on’ fell.¦ "It rained.¦ We left."¦ So it ended.'],
  ['ru', '«Он пришёл.¦ Она ушла».¦ Это всё.'],
  ['fr', 'Il a dit « Non. Jamais » en partant.¦ Elle a ri.'],
  ['en', `"It rained.¦ ${'It rained on and on, '.repeat(6)}for days," he said.`],
  ['sw', 'Dkt. J. Mwangi alifika.¦ Bw. Otieno aliondoka.'],
])('%s: %s', (tag, marked) => {
  const expected = marked.split('¦').map((sentence) => sentence.trim());
  expect(splitParagraph(marked.replaceAll('¦', ''), Language.of(tag))).toEqual(expected);
});

test('no text is lost or changed', () => {
  const piece = fc.constantFrom(...'.?!。…"”»()[]; \n', 'Art', 'z', 'B', '3', 'Das', 'और', '中', 'ครับ', '😀');
  const paragraph = fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(paragraph, fc.constantFrom('de', 'el', 'hi', 'th', 'zh', 'xx'), (text, tag) => {
      const sentences = splitParagraph(text, Language.of(tag));
      expect(sentences.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(sentences.every((sentence) => sentence !== '' && text.includes(sentence))).toBe(true);
    }),
  );
});

test('text with no stop is cut at spaces', () => {
  const sentences = splitParagraph('word '.repeat(2000), Language.of('en'));
  expect(sentences.map((sentence) => sentence.split(' ').length)).toEqual([800, 800, 400]);
});

test('a sentence has the kind of its block, and knows whether it opens it', () => {
  expect(sentencesOf([{ kind: 'cell', text: 'Yes. No.' }], Language.of('en'))).toEqual([
    { kind: 'cell', text: 'Yes.', opens: true },
    { kind: 'cell', text: 'No.', opens: false },
  ]);
});
