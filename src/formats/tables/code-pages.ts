// Tells in which code page a spreadsheet saved a table that is not UTF-8.
import { analyse } from 'chardet';
import { decode } from 'windows-1252';

const WESTERN = 'windows-1252';
const SAMPLED_BYTES = 100_000;

interface CodePage {
  /** What the detector calls it. */
  readonly detected: readonly string[];
  /** The letters beyond ASCII of each language that is written in it with Latin letters. */
  readonly alphabets?: readonly string[];
}

/** By the label that `TextDecoder` knows. Where nothing tells two apart, the earlier wins. */
const CODE_PAGES: Readonly<Record<string, CodePage>> = {
  [WESTERN]: {
    detected: ['windows-1252', 'ISO-8859-1'],
    alphabets: [
      'äöüßé',
      'àâæçéèêëîïôœùûüÿ',
      'áéíóúüñ',
      'áâãàçéêíóôõú',
      'àèéìòùíóúïüç',
      'æøåéäöü',
      'áðéíóúýþæö',
      'äöõüšž',
    ],
  },
  'windows-1250': {
    detected: ['windows-1250', 'ISO-8859-2'],
    alphabets: ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  },
  'windows-1254': { detected: ['windows-1254', 'ISO-8859-9'], alphabets: ['çğıöşüâîû'] },
  'windows-1257': { detected: ['windows-1257'], alphabets: ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'] },
  'iso-8859-2': { detected: ['ISO-8859-2'], alphabets: ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž'] },
  'windows-1251': { detected: ['windows-1251'] },
  'windows-1253': { detected: ['windows-1253', 'ISO-8859-7'] },
  'windows-1255': { detected: ['windows-1255', 'ISO-8859-8'] },
  'windows-1256': { detected: ['windows-1256'] },
  'koi8-r': { detected: ['KOI8-R'] },
  shift_jis: { detected: ['Shift_JIS'] },
  gb18030: { detected: ['GB18030'] },
  'euc-kr': { detected: ['EUC-KR'] },
  big5: { detected: ['Big5'] },
  'euc-jp': { detected: ['EUC-JP'] },
  'windows-874': { detected: ['windows-874'] },
};

/** What text has when it is read in the wrong code page, and hardly ever otherwise. */
const GARBLED = new RegExp(
  [
    /[\ufffd\p{Cc}\p{Co}\uff61-\uff9f]/u,
    // A sign in a word.
    /[¡-©«-¬¯±-³¶¸-¹¼-¿×÷˘˛ˇ˙˝†‡‰‹›™](?<![¡¿«])(?=\p{L})|(?<=\p{L})[¡-§¬¯±¶¸¹¼-¿÷˘˛ˇ˙˝†‡‰]/u,
    /\p{Ll}(?=[^\0-\x7f])\p{Lu}|[^\0-\x7f](?<=\p{Ll})\p{Lu}/u,
    /(?:(?![a-zA-Z])\p{Script=Latin}){4}/u,
    /[a-zA-Z](?!\p{Script=Latin})\p{L}|(?!\p{Script=Latin})\p{L}[a-zA-Z]/u,
    // Letters that only end a word.
    /[ςךםןףץة]\p{L}/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Western letters where Western languages do not have them. */
const UNUSUAL = /õ(?!e)|ì\p{L}|ã(?![eos])\p{L}|^ª/u;

/** The words that have a byte beyond ASCII, since titles and addresses in English would outvote them. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let start = 0;
  for (let at = 0; at <= bytes.length && kept.length < SAMPLED_BYTES; at++) {
    // No code page has a byte below 0x30 as a part of a character.
    if (bytes[at] >= 0x30 && bytes[at] !== 0x3b) continue;
    const word = bytes.subarray(start, Math.min(at, start + 200));
    if (word.some((byte) => byte >= 0x80)) kept.push(0x20, ...word);
    start = at + 1;
  }
  return Uint8Array.from([...kept, 0x20]);
}

/**
 * The label of a code page other than Windows-1252, if the bytes are in one. The detector knows prose, and a table has
 * mostly names, so it chooses only among the code pages that garble the least and that give one language's letters.
 */
export function otherCodePage(bytes: Uint8Array): string | undefined {
  const sample = tellingWords(bytes);
  const matches = analyse(sample);
  const judged = Object.entries(CODE_PAGES).map(([label, { detected, alphabets }]) => {
    // Some versions of Node decode Windows-1252 as Latin-1.
    const text = label === WESTERN ? decode(sample) : new TextDecoder(label).decode(sample);
    const fitsLanguage = (words: string): boolean => {
      const letters = [...new Set(words.toLowerCase().match(/(?![a-zªºµ])\p{L}/gu))];
      return alphabets?.some((own) => letters.every((letter) => own.includes(letter))) ?? true;
    };
    const isOneLanguage = fitsLanguage(text);
    // People of several countries have letters of several languages, but not within a word.
    const mixed = isOneLanguage ? [] : text.split(' ').filter((word) => !fitsLanguage(word) || UNUSUAL.test(word));
    const lacksCapitals = !alphabets && /(?![a-z])\p{Ll}/u.test(text) && !/\p{Lu}/u.test(text);
    return {
      label,
      garbled: (text.match(GARBLED)?.length ?? 0) + mixed.length + Number(lacksCapitals),
      isOneLanguage,
      confidence: Math.max(0, ...matches.filter(({ name }) => detected.includes(name)).map((each) => each.confidence)),
    };
  });
  const [western] = judged;
  const [best] = judged.toSorted(
    (one, other) =>
      one.garbled - other.garbled ||
      Number(other.isOneLanguage) - Number(one.isOneLanguage) ||
      other.confidence - one.confidence,
  );
  const isOdd = western.garbled > 0 && (best.isOneLanguage || 2 * best.garbled < western.garbled);
  const isDetected = !western.isOneLanguage && best.isOneLanguage && best.confidence > western.confidence;
  return (isOdd && best.garbled < western.garbled) || isDetected ? best.label : undefined;
}
