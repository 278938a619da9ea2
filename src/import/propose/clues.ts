// What the words of a title or a label suggest about order, in any language that has digits or a known ordinal.
import type { Best } from '../reading';

const ORDINALS = [
  'first|top(?= (?:choice|pref|pick))|erst|premi[eè]re?|primer[ao]?|primeir[ao]|prim[ao]\\b|eerste|första|første|pierwsz|перв|birinci|ensimmäinen',
  'second[aeo]?|zweit|deuxi[eè]me|segund[ao]|tweede|andra\\b|and(?:en|et)\\b|drug[iae]|втор|ikinci|toinen',
  'third|dritt|troisi[eè]me|tercer[ao]?|terceir[ao]|terz[ao]|derde|tredje|trzeci|трет|üçüncü|kolmas',
  'fourth|viert|quatri[eè]me|[cq]uart[ao]|vierde|fjärde|fjerde|czwart|четв[её]рт|dördüncü|neljäs',
  'fifth|fünft|cinqui[eè]me|quint[ao]|vijfde|femte|piąt|пят|beşinci|viides',
  'sixth|sechst|sixi[eè]me|se[xs]t[ao]|zesde|sjätte|szóst|шест',
  'seventh|sieb(?:en)?t|septi[eè]me|s[eé]p?t?tim[ao]|zevende|sjunde|siódm|седьм',
  'eighth|acht(?!st)|huiti[eè]me|o[cit]tav[ao]|achtste|åttonde|ósm|восьм',
  'ninth|neunt|neuvi[eè]me|noven[ao]|non[ao]\\b|negende|nionde|dziewiąt|девят',
  'tenth|zehnt|dixi[eè]me|d[eé]cim[ao]|tiende|tionde|dziesiąt|десят',
  'eleventh',
  'twelfth',
].map((words) => new RegExp(`(?<!\\p{L})(?:${words})`, 'u'));
const NUMERALS = '一二三四五六七八九十';
const CARDINALS = 'one two three four five six seven eight nine ten'.split(' ');
const ROMAN = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const LONGEST = 300;

/** A title as one of a series: "2nd choice" has the number 2, and the same stem as "1st choice". */
export interface Numbering {
  readonly number?: number;
  readonly stem: string;
}

export function numberingOf(title: string): Numbering {
  const text = title.slice(0, LONGEST).normalize('NFKC').toLowerCase();
  // A form numbers its questions, and puts a grid's row in brackets.
  const gist = /\[([^\]]*)\]$/.exec(text)?.[1] ?? text;
  const around = (number: number, found: RegExpExecArray): Numbering => ({
    number,
    stem: `${gist.slice(0, found.index)} ${gist.slice(found.index + found[0].length)}`.replace(/\P{L}+/gu, ''),
  });
  const digits = [...gist.matchAll(/\d+(?:(?:st|nd|rd|th|[eè]re|er|[eè]me|ste|de|[eao])(?!\p{L}))?/gu)];
  const isQuestionNumber = /^q?\d+[.):]\s/.test(gist);
  if (digits.length === 0 || (digits.length === 1 && isQuestionNumber)) {
    for (const [index, ordinal] of ORDINALS.entries()) {
      const found = ordinal.exec(gist);
      if (found) return around(index + 1, found);
    }
    const numeral = /[一二三四五六七八九十]/.exec(gist);
    if (numeral) return around(NUMERALS.indexOf(numeral[0]) + 1, numeral);
    const roman = /(?<= )[IVX]+$|^[IVX]+(?=\. )/.exec(title.slice(0, LONGEST).normalize('NFKC'));
    if (roman && gist === text && ROMAN.includes(roman[0])) return around(ROMAN.indexOf(roman[0]) + 1, roman);
    const last = /(?<= )\w+$/.exec(gist);
    if (last && CARDINALS.includes(last[0])) return around(CARDINALS.indexOf(last[0]) + 1, last);
  }
  const found = digits.length > 1 && /^q?\d+[.):_]/.test(gist) ? digits[1] : digits.at(0);
  return found ? around(parseInt(found[0], 10), found) : { stem: gist.replace(/\P{L}+/gu, '') };
}

/** The first that fits counts, since "least preferred" holds "preferred". */
const LIKINGS: readonly (readonly [RegExp, number])[] = (
  [
    [
      'worst|least|last(?! (?:year|term|time))|lowest|bottom|never|not at all|strongly dis|schlechtest|letzt|wenigst|pire|derni|moins|pe?ior|peor|peggior|menos|meno\\b|[uú]ltim|minst|slechtst|laatst|najmniej|najgor|ostatni|худш|наимен|последн',
      -3,
    ],
    [
      'not?\\b|non\\b|nicht|niet|pas\\b|não|un(?:want|happy|gern|will)|dis(?:like|agree)|avoid|poor|bad|low\\b|weak|if (?:i )?(?:must|need|nec)|notfalls',
      -2,
    ],
    ['back-?up|r[eé]serv|fall-?back|alternat|safety|ersatz|otherwise|^if\\b', -1],
    ['mid|medi|neutral|maybe|somewhat|slightly|ok\\b|okay|fine|fair|ac+e[pi]t|mittel|moyen|interm', 0],
    [
      'best|most|top\\b|highest|favou?rit|love|ideal|dream|very|strongly|extremely|excellent|sehr|liebst|liefst|heel|très|meilleur|mejor|melhor|miglior|muy|muito|molto|najlep|najbardziej|лучш|наибол',
      3,
    ],
    ['pr[eé]f[eé]r|like|good|great|high\\b|happy|keen|yes\\b|interested|agree|gut\\b|gern|graag|bien', 2],
  ] as const
).map(([words, liking]) => [new RegExp(`(?<!\\p{L})(?:${words})`, 'u'), liking]);

/** How much the words like what they stand over, from -3 to 3. */
export function likingOf(text: string): number | undefined {
  const words = text.slice(0, LONGEST).toLowerCase();
  if (/^(?:[★☆⭐*+♥]\ufe0f?)+$/u.test(words)) return words.replace(/☆|\ufe0f/gu, '').length;
  // Without spaces, a word may start anywhere.
  if (/ない|[不非]/.test(words)) return words.includes('最') ? -3 : -2;
  if (words.includes('最')) return /最[低悪後差]/.test(words) ? -3 : 3;
  return LIKINGS.find(([pattern]) => pattern.test(words))?.[1];
}

/** A title over what someone rules out, which is no last choice. */
export function isVeto(title: string): boolean {
  return /\b(?:(?:not|n['’]t) (?:want|wish|like)|don['’]t|avoid|unacceptable|veto)/i.test(title.slice(0, LONGEST));
}

/** What a remark such as "5 = best" or "lower is better" says. It is not plain if its words are unknown. */
export function statedBest(title: string): { best: Best; isPlain: boolean } | undefined {
  const text = title.slice(0, LONGEST).normalize('NFKC').toLowerCase();
  const comparison =
    /\b(?:(high|larg|bigg|more)|low|small)\w*(?: \w+)? ?(?:is|=|are|means) ?(?:the )?(be|wors|more|most)/.exec(text);
  if (comparison) return { best: !!comparison[1] === (comparison[2] !== 'wors') ? 'highest' : 'lowest', isPlain: true };
  const sentence = /\b(?:(high|larg|bigg)|low|small)\w* (?:number|score|value)s?\b(.*)/.exec(text);
  const liked = sentence ? likingOf(sentence[2].split(/[,;)[]/)[0]) : undefined;
  if (sentence && liked) return { best: !!sentence[1] === liked > 0 ? 'highest' : 'lowest', isPlain: true };
  // Both ends of a scale: "from 1 (not at all) to 5 (very)".
  const ends = [...text.matchAll(/(\d+)\s*[(=:–-]\s*([^\d,;)\]]+)/g)].flatMap(([, number, words]) => {
    const liking = likingOf(words);
    return liking === undefined ? [] : [{ number: Number(number), liking }];
  });
  const slope =
    ends.length > 1
      ? (ends[0].number - ends[ends.length - 1].number) * (ends[0].liking - ends[ends.length - 1].liking)
      : 0;
  if (slope !== 0) return { best: slope > 0 ? 'highest' : 'lowest', isPlain: true };
  const remark = /(\d+)\s*(?:=|:|が|\b(?:ist?|est?)\b|\bbeing\b|\bfor\b|\bmeans\b)\s*([^\d,;)\]]+)/.exec(text);
  if (!remark) return undefined;
  const liking = /\b(?:first|better)\b/.test(remark[2]) ? 3 : likingOf(remark[2]);
  const isLowEnd = Number(remark[1]) <= 1;
  return { best: isLowEnd === (liking ?? 1) > 0 ? 'lowest' : 'highest', isPlain: !!liking };
}

/** An answer in a grid that says "never", and not just "least". */
export const rulesOut = (text: string): boolean =>
  /^(?:no|n|false|nein|non|não|nee|nej|нет|いいえ|×)$|\b(?:never|veto|conflict|un(?:acc|avail|able|will)|can(?:no|'|’)t|won['’]t|w(?:ould|ill) not|do not want|not (?:acc|avail|poss|willing))/i.test(
    text,
  );

export const speaksOfRank = (title: string): boolean =>
  /\b(?:rank|order|priorit|rang|lotter|draw|random|los(?:nummer)?\b|sorteo|tirage)/i.test(title);
export const speaksOfScore = (title: string): boolean =>
  /\b(?:score|point|weight|utility|rat(?:e|ing)|grade|mark|star|gpa|average|punkt|not[ae]\b|punt)/i.test(title);
