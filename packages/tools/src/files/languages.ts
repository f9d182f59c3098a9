// What text in each code page is likely to hold. A cost is about the negative logarithm of a probability.

/** A language, or several that mix in a list of names. */
export interface Language {
  /** Its letters outside ASCII, the commonest first. */
  letters: string;
  /** The cost of the first letter, and what each later place adds. */
  first: number;
  step: number;
}

/** A code page that a file may be in. */
export interface CodePage {
  name: string;
  /** How rare such files are. */
  cost: number;
  languages: Language[];
  /** For East Asian code pages, the first and last pair of bytes of the characters in everyday use. */
  everyday?: [number, number];
}

const accents = (letters: string): Language => ({
  letters,
  first: 3.6,
  step: 2.6 / Math.max(letters.length, 8),
});
const alphabet = (letters: string): Language => ({ letters, first: 2.2, step: 0.1 });
const signs = (letters: string): Language => ({ letters, first: 5, step: 1.5 / letters.length });

const WESTERN = [
  ...[
    "éèàêçôîâùëûïœü",
    "üäöß",
    "óíáéñúü",
    "ãçáéíóõêúâôà",
    "àèòùéì",
    "åøæé",
    "äåöé",
    "ëéïèö",
    "óéàíèçòúïü",
  ].map(accents),
  accents("ðáíþóæöúýé"),
  accents("äõüöšž"),
  { letters: "éüöäáíóèñçãøåúôëßàâêïæîõòûùìœšžýðþÿ", first: 4.4, step: 0.1 },
];
const CENTRAL = ["íáěéřýčžšůúňťďó", "łęąóżśćńź", "áéóöőíüúű", "áíéýčžšúľťôóňäďĺŕ", "čšžćđ", "ăţşîâ"].map(
  accents,
);
const TURKISH = [accents("ıüşçğöİâî")];
const BALTIC = ["šėųįžąūčę", "āēīšūņļžķčģ"].map(accents);
const CYRILLIC = [
  "оаеинтрсвлкмдпуяыьзбгчйхжшюцщфэёъ",
  "оаніиветркслдумпязьбгчйхцжюшєїщфґ",
  "аеиотнрсвлкдпмзяъугбчцжйшфщхюь",
  "аиоенртсувкдлмјпзгбшчцжћхњфљђџќѓѕ",
].map(alphabet);
const GREEK = [alphabet("αοτειντρσςκπμηλυάίέόδγήωύχθφώβξζψϊΐϋ")];
const HEBREW = [alphabet("יוהלרתאמבנשקדעםחפסכטןגצזךףץ")];
const ARABIC = [alphabet("اليمرونتةدبسعفكحقهجأصشطخإزغىضذثئظءؤآپچگکژ")];
const THAI = [{ letters: "านรอก่เงม้ัลยีดวิทสตบะไหคปแข์พืูจใชุ็โำผถซึฟธศณญษภฐฉฝฮๆฤฎฏ๊๋ฑฒฬฆฌ", first: 2.6, step: 0.06 }];
const JAPANESE = [
  signs(
    "のーンをにスはルトしすまでいがるイリ日本名年月東京田山大中金額品数量価円商号番氏所住都県市区部社会計売上合付者川藤木佐",
  ),
];
const SIMPLIFIED = [
  signs(
    "的一名数国中人大年月日不是有在用量金额价格品姓号时间市上海北京东南西省区部门地址类别单位编称期文件王李张三刘陈公司销售产商总计",
  ),
];
const TRADITIONAL = [
  signs(
    "的一名數國中人大年月日不是有在用量金額價格品姓號時間市上台臺北東南西縣區部門地址類別單位編稱期文件王李張三林陳公司銷售產商總計",
  ),
];
const KOREAN = [
  signs(
    "이다의는에을지니기수사로하시리가일스서자를정한대용아도인명름금액부상품량김박최울산구동번호주소과영업날짜합계격",
  ),
];

/** Of two that read a file alike, the earlier is named. */
export const CODE_PAGES: CodePage[] = [
  { name: "windows-1252", cost: 0, languages: WESTERN },
  { name: "windows-1250", cost: 2.5, languages: CENTRAL },
  { name: "windows-1251", cost: 2, languages: CYRILLIC },
  { name: "windows-1254", cost: 3, languages: TURKISH },
  { name: "windows-1257", cost: 4, languages: BALTIC },
  { name: "windows-1253", cost: 4, languages: GREEK },
  { name: "windows-1255", cost: 4.5, languages: HEBREW },
  { name: "windows-1256", cost: 4, languages: ARABIC },
  { name: "windows-874", cost: 5, languages: THAI },
  { name: "iso-8859-2", cost: 4.5, languages: CENTRAL },
  { name: "iso-8859-5", cost: 7, languages: CYRILLIC },
  { name: "iso-8859-7", cost: 5, languages: GREEK },
  { name: "koi8-r", cost: 5, languages: CYRILLIC },
  { name: "koi8-u", cost: 6, languages: CYRILLIC },
  { name: "cp850", cost: 4.5, languages: WESTERN },
  { name: "cp437", cost: 5, languages: WESTERN },
  { name: "cp852", cost: 5.5, languages: CENTRAL },
  { name: "cp866", cost: 4.5, languages: CYRILLIC },
  { name: "macintosh", cost: 4.5, languages: WESTERN },
  { name: "x-mac-ce", cost: 7, languages: CENTRAL },
  { name: "x-mac-cyrillic", cost: 6, languages: CYRILLIC },
  { name: "gb18030", cost: 2, languages: SIMPLIFIED, everyday: [0xb0a1, 0xd7f9] },
  { name: "shift_jis", cost: 2, languages: JAPANESE, everyday: [0x889f, 0x9872] },
  { name: "cp949", cost: 2, languages: KOREAN, everyday: [0xb0a1, 0xc8fe] },
  { name: "big5", cost: 3, languages: TRADITIONAL, everyday: [0xa440, 0xc67e] },
  { name: "euc-jp", cost: 5, languages: JAPANESE, everyday: [0xb0a1, 0xcfd3] },
];
