// What organisers' tables hold besides the market: columns that mean nothing, and names typed loosely.

const REMARKS = [
  'No early shifts, please',
  'I said "maybe"',
  'Away in week 3',
  'Thanks!',
  'two\nlines',
  'ask me; I may move',
];
const spread = (index, size) => (index * 7919 + 13) % size;

const CELLS = {
  email: ({ index }) => `m${300 + spread(index, 601)}@example.edu`,
  number: ({ index }) => 4400000 + spread(index, 9001),
  year: ({ index }) => 1 + (spread(index, 11) % 4),
  room: ({ index }) => 101 + spread(index, 397),
  text: ({ index }) => REMARKS[spread(index, 17)] ?? '',
  flag: ({ index }, titles) => titles.all('yesNo')[spread(index, 7) % 2],
  phone: ({ index }) => `07700 900${100 + spread(index, 887)}`,
};

export function noiseColumns(dice, plan, { applicants, titles }) {
  if (!dice.chance(0.6 * dice.appetite)) return [];
  let keys = applicants ? ['email', 'number', 'year', 'text', 'flag', 'phone'] : ['email', 'room', 'text', 'flag'];
  // Without titles a number could be anything, and beside bare ids another id could as well be the name.
  if (plan.headless || (applicants && plan.personStyle === 'ids' && !plan.jobsRank)) keys = ['text', 'flag'];
  return dice.sample(keys, dice.between(1, 3)).map((key) => {
    dice.use(`unused ${key}`);
    return { title: titles.one(key), cell: (row) => CELLS[key](row, titles) };
  });
}

/** Submissions follow each other over some days, by their row's `sent`. */
export function timeColumn(dice, titles) {
  const write = dice.pick([
    (iso) => `${iso.slice(0, 10)} ${iso.slice(11, 19)}`,
    (iso) => iso,
    (iso) => `${iso.slice(8, 10)}.${iso.slice(5, 7)}.${iso.slice(0, 4)} ${iso.slice(11, 16)}`,
    (iso) =>
      `${Number(iso.slice(5, 7))}/${iso.slice(8, 10)}/${iso.slice(0, 4)} ${Number(iso.slice(11, 13))}${iso.slice(13, 19)}`,
  ]);
  const cell = ({ sent }) => write(new Date(Date.UTC(2026, 2, 14, 8) + sent * 4_033_000).toISOString());
  return { title: titles.one('time'), cell };
}

const SLIPS = [
  (name) => name.toLowerCase(),
  (name) => name.toUpperCase(),
  (name) => `${name}.`,
  (name) => ` ${name} `,
  (name) => name.replace(' ', '  '),
  (name) => name.replace(' ', '\u00a0'),
  (name) => name.replace(/[A-Za-z0-9]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0)),
];

/** How one side types the names of the other, which has this style of names. */
export function speller(dice, style) {
  if (style?.endsWith('ids')) {
    const decimal = dice.maybe(0.3, 'decimal ids');
    return (name) => (decimal && dice.chance(0.7) ? `${name}.0` : name);
  }
  const loose = dice.maybe(0.1, 'loose spelling');
  return (name) => (loose && dice.chance(0.2) ? dice.pick(SLIPS)(name) : name);
}
