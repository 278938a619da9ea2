import { range } from '../../model/market/market';

// Reads the time at which a form was sent, as any country writes it.
const LANGUAGES =
  'en en-CA de fr es pt it nl sv nb da fi pl cs sk hu ro tr el ru uk ja zh zh-TW ko ar he hi th vi id ms'.split(' ');

const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[.\s\u200e\u200f]/g, '');

interface Words {
  /** From 1. */
  readonly months: Map<string, number>;
  /** The hours that a word like "PM" adds. */
  readonly halves: Map<string, number>;
}
let known: Words | undefined;
const ENGLISH: Words = {
  months: new Map(),
  halves: new Map([
    ['am', 0],
    ['pm', 12],
  ]),
};

/** The platform knows them. Asking takes a moment, so it waits for a word that needs it. */
function wordsOfAll(): Words {
  if (known) return known;
  known = {
    months: new Map(),
    halves: new Map([
      ...ENGLISH.halves,
      ['vorm', 0],
      ['nachm', 12],
      ['오전', 0],
      ['오후', 12],
      ['凌晨', 0],
      ['晚上', 12],
    ]),
  };
  for (const language of LANGUAGES) {
    const learn = (
      words: Map<string, number>,
      type: string,
      options: Intl.DateTimeFormatOptions,
      dates: [Date, number][],
    ): void => {
      const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC', calendar: 'gregory' });
      for (const [date, value] of dates) {
        const word = plain(format.formatToParts(date).find((part) => part.type === type)?.value ?? '');
        if (/^\D+$/.test(word) && !words.has(word)) words.set(word, value);
      }
    };
    learn(
      known.halves,
      'dayPeriod',
      { hour: 'numeric', hour12: true },
      [0, 12].map((half) => [new Date(Date.UTC(2000, 0, 1, half + 3)), half]),
    );
    for (const month of ['long', 'short'] as const)
      learn(
        known.months,
        'month',
        { day: 'numeric', month },
        range(1, 13).map((each) => [new Date(Date.UTC(2000, each - 1)), each]),
      );
  }
  return known;
}

const CLOCK = /(\d{1,2})[:時时시h] ?(\d\d)(?:[:分분] ?(\d\d))?(?:\.\d+)?/;
const DOTTED_CLOCK = /(?<=\d\D*\s)(\d{1,2})\.(\d\d)(?:\.(\d\d))?(?=\D*$|\s)/;
const ZONE = /(?:(?:GMT|UTC) ?|(?<=\d) ?)([+−-])(\d{1,2}):?(\d\d)?$/;

/** In milliseconds, or NaN. A plain number, as a spreadsheet counts days, is itself. */
export function timeOf(cell: string, isDayFirst: boolean): number {
  if (/^\d+(?:\.\d+)?$/.test(cell)) return Number(cell);
  const text = cell.slice(0, 100).normalize('NFKC');
  const clock = CLOCK.exec(text) ?? DOTTED_CLOCK.exec(text);
  const [before, after] = clock ? [text.slice(0, clock.index), text.slice(clock.index + clock[0].length)] : [text, ''];
  const zone = clock && ZONE.exec(`0${after}`);
  const rest = `${before} 0 ${after.replace(ZONE, '').replace(/^ ?[+−-][\d:]+$/, '')}`;
  const words = (rest.replace(/(?<=\d)[年月日년월일]/g, ' ').match(/\p{L}\. ?\p{L}\.|[\p{L}\p{M}]+/gu) ?? []).map(
    plain,
  );
  const { months, halves } = words.every((word) => /^(?:[ap]m|t|z|gmt|utc)$/.test(word)) ? ENGLISH : wordsOfAll();

  const numbers = `${before} ${before.match(/\d/) ? '' : after}`.match(/\d+/g) ?? [];
  const named = numbers.length === 2 ? words.flatMap((word) => months.get(word) ?? []).at(-1) : undefined;
  if (numbers.length !== (named ? 2 : 3)) return NaN;
  const [first, second, third] = numbers.map(Number);
  const isYearFirst = numbers[0].length > 2;
  const [year, month, day] = named
    ? isYearFirst
      ? [first, named, second]
      : [second, named, first]
    : isYearFirst
      ? [first, second, third]
      : isDayFirst || /^\D*\d+\./.test(before)
        ? [third, second, first]
        : [third, first, second];

  const [hour, minute, seconds] = [1, 2, 3].map((part) => Number(clock?.[part] ?? 0));
  const half = words.flatMap((word) => halves.get(word) ?? []).at(-1);
  const hours = half === undefined || hour > 12 ? hour : (hour % 12) + half;
  const offset = zone ? (zone[1] === '+' ? 1 : -1) * (60 * Number(zone[2]) + Number(zone[3] ?? 0)) : 0;
  return month > 12 ? NaN : Date.UTC(year, month - 1, day, hours, minute - offset, seconds);
}
