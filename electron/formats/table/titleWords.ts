/** The words that people title columns with. Each list is the inside of a pattern, tried on lower case. */

const anyOf = (...lists: string[]): string => lists.join('|');

export const KIND_WORDS = {
  id: anyOf(
    String.raw`(?:(?:sentence|segment|pair|concept|entry|string|term|tu|e)[ _]?)?id|identifier|key|no\.?|nr\.?|number`,
    'index|#|№|n°|номер|序号|编号|編號|番号|번호',
  ),
  'term note': 'term notes?',
  deprecated: '(?:deprecated|forbidden|obsolete)(?: terms?)?|do not use|avoid',
  status: '(?:term |usage |administrative )?status|(?:t )?evaluation|statut|статус',
  variants: anyOf(
    'variants?|synonyms?|synonymes?|sinónimos?|sinônimos?|sinonimi|alternatives?|abbreviations?',
    'синонимы?|同义词|同義語|동의어',
  ),
  term: anyOf(
    '(?:preferred |t )?terms?|words?|headword|lemma|termes?|mots?|terminus|benennung|(?:fach)?begriffe?|wort',
    'términos?|palabras?|termine|parola|termos?|palavra|woord|termin|termín|termi|terim|kelime|sözcük|thuật ngữ|istilah',
    'термины?|термін|слово|όρος|מונח|(?:ال)?مصطلح|(?:ال)?كلمة|اصطلاح|واژه|शब्द|คำศัพท์',
    '术语|術語|词汇|词条|单词|名称|用語|単語|용어|단어',
  ),
  text: anyOf(
    'text|sentences?|sent|segments?|strings?|phrases?|texte|texto|testo|tekst|satz|frase|oración|zin|metin',
    'текст|предложение|(?:ال)?نص|متن|वाक्य|文本|句子|テキスト|문장|텍스트',
  ),
  language: anyOf(
    '(?:language|lang|locale)(?:[ _]?(?:code|id|tag))?|l code|sprache|langue|idioma|lingua|língua|taal|język|dil',
    'язык|мова|(?:ال)?لغة|भाषा|语言|語言|言語|언어',
  ),
  position: 'position',
  note: anyOf(
    '(?:entry |concept )?notes?|comments?|remarks?|kommentar|anmerkung|bemerkung|commentaires?|remarques?|notas?',
    'comentarios?|opmerking|uwagi|примечани[ея]|комментарий|ملاحظات|टिप्पणी|备注|備註|備考|비고',
  ),
  definition: anyOf(
    '(?:concept )?definitions?|def|description|meaning|explanation|answer|définition|definición|definizione|definição',
    'definitie|definicja|beschreibung|bedeutung|erklärung|descripción|tanım|anlamı?|significado|значение|значення|意味|определение|описание|(?:ال)?تعريف',
    'परिभाषा|定义|定義|释义|说明|説明|정의|설명',
  ),
  marks: 'marks',
  category: 'category|kategorie|catégorie|categor[íi]a|категория',
  unsure: 'unsure',
  reason: 'reason',
  label: 'labels?|value',
  detail: anyOf(
    'pos|part of speech|gender|(?:entry |concept |e )?(?:subject|domains?)|topic|context|(?:term )?examples?',
    'example sentence|term info|(?:t |term )?type|(?:t )?reliability|tags?|class|score|frequency|count|url|date',
    '(?:t )?institution|question|author|speaker|pronunciation|transliteration|pinyin|wortart|fachgebiet|beispiel|kontext|domaine',
    'exemple|contexte|ejemplo|contexto|пример|词性|品詞|품사|领域|分野|분야|例句|例文|예문',
  ),
};

export const SOURCE_WORDS = anyOf(
  'source|src|original|(?:ausgangs|quell)(?:text|sprache|begriff|term)|quelle|origen|fuente|origem|originale|origine',
  'sorgente|bron(?:tekst|taal|term)?|origineel|źródło|oryginał|zdroj|källa?|kilde|lähde|forrás|kaynak|sumber|nguồn',
  'оригинала?|исходный|исходник|источник|оригінал|πηγή|מקור|(?:ال)?مصدر|(?:ال)?أصلي?|مبدأ|स्रोत|मूल|ต้นฉบับ',
  '原文|原語|源文?|ソース|원문|원어|출발어',
);

export const TARGET_WORDS = anyOf(
  'target|tgt|trg|translations?|translated|equivalent|ziel(?:text|sprache|begriff|term)?|übersetzung|cible',
  'traduction|équivalent|traducción|destino|meta|traduzione|destinazione|tradução|alvo|doel(?:tekst|taal|term)?',
  'vertaling|tłumaczenie|překlad|preklad|översättning|oversættelse|oversettelse|käännös|kohde|mål|cél|fordítás|traducere|çeviri|karşılığı',
  'hedef|terjemahan|bản dịch|перевода?|целевой|переклад|превод|μετάφραση|תרגום|(?:ال)?ترجمة|(?:ال)?هدف|ترجمه|مقصد',
  'अनुवाद|लक्ष्य|অনুবাদ|คำแปล|译文|譯文|翻译|翻譯|译名|目标|目標|訳文|訳語|翻訳|ターゲット|번역[문어]?|대역어|도착어',
);

/** Everyday and inflected names of the most used languages, which the standard lists of names lack. */
export const LANGUAGE_WORDS = {
  en: 'englisch(?:e[rs]?)?|anglaise?|ingl[éê]s|inglese|engelsk?|angielski|англи[йи]ск(?:ий|ом)|英[文语語]|英訳|영[어문]|(?:ال)?[إا]نجليزية?|अंग्रे(?:ज|ज़)ी',
  de: 'deutsch(?:e[rs]?)?|allemande?|alemán|alemão|tedesco|duits|niemiecki|немецк(?:ий|ом)|德[文语語]|ドイツ語|독일어',
  fr: 'französisch(?:e[rs]?)?|fran[çc]aise?|franc[éê]s|francese|frans|francuski|французск(?:ий|ом)|法[文语語]|フランス語|프랑스어',
  es: 'spanisch(?:e[rs]?)?|espagnole?|espa[ñn]ol|castellano|espanhol|spagnolo|spaans|испанск(?:ий|ом)|西班牙[文语語]|スペイン語|스페인어',
  it: 'italienisch(?:e[rs]?)?|italien|итальянск(?:ий|ом)|意大利[文语]|イタリア語',
  pt: 'portugiesisch(?:e[rs]?)?|portugais|portugués|portoghese|португальск(?:ий|ом)|葡萄牙[文语]',
  ru: 'russisch(?:e[rs]?)?|russe|ruso|russo|русск(?:ий|ом)|俄[文语語]|ロシア語|러시아어',
  ar: 'arabisch(?:e[rs]?)?|arabe|árabe|арабск(?:ий|ом)|عربية?|العربي',
  ja: 'japanisch(?:e[rs]?)?|japonais|japonés|японск(?:ий|ом)|日[文语語]|和[文訳]|일본어',
  ko: 'koreanisch(?:e[rs]?)?|coréen|coreano|корейск(?:ий|ом)|[韩韓][文语語]|韓国語|한글|국문',
  zh: 'chinesisch(?:e[rs]?)?|chinois|chino|китайск(?:ий|ом)|汉语|漢語|中国語|중국어',
  'zh-Hans': 'simplified chinese|chinese[ _](?:simplified|prc)|简体中文',
  'zh-Hant': 'traditional chinese|chinese[ _]traditional|繁[體体]中文',
};
