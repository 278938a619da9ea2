// Writes one side's lists in each shape: the rows, and columns that give a `title` and a `cell` for each row.
// A row is its owner with whatever the shape adds. Columns that are `inOrder` may not change places with each other.
import { range } from '../../../src/model/market/market';

const most = (owners, measure) => Math.max(...owners.map(({ tiers }) => measure(tiers)));

/** A side has `owners`, the `others` that they rank, `titles`, and `spell`, which types a name into a cell. */
export const SHAPES = {
  wide,
  long,
  grid,
  list,
  tiers,
  empty,
  unranked: (dice, plan, { owners }) => ({ rows: owners, columns: [] }),
};

function wide(dice, plan, side) {
  const { owners, titles, spell, applicants, ties } = side;
  const rows = applicants && !ties && !plan.worstFirst ? withRepeatedChoices(dice, owners) : owners;
  const length = most(rows, (tiers) => tiers.length);
  const paddings = ['NA', 'NaN', '#N/A', '0', '-', 'n/a'];
  const padded = plan.jobs.shape !== 'absent' && rows.some(({ tiers }) => tiers.length < length);
  const padding = padded && dice.maybe(0.15, 'padding') ? dice.pick(paddings) : '';
  const worstFirst = applicants && plan.worstFirst;
  const words = worstFirst
    ? titles.all('worstFirst').reverse()
    : length === 3 && !ties && !plan.simple && dice.maybe(0.3, 'ordinals in words') && titles.all('ordinals');
  const columns = range(0, length).flatMap((tier) =>
    range(
      0,
      most(rows, (tiers) => tiers[tier]?.length ?? 0),
    ).map((place) => ({
      title: words ? words[tier] : titles.one('choice', tier + 1),
      cell: ({ tiers }) => (tiers[tier]?.[place] ? spell(tiers[tier][place]) : padding),
      inOrder: worstFirst || (words && plan.language !== 'English'),
    })),
  );
  if (worstFirst) return { rows, columns: columns.reverse() };
  const mayAddSeries = applicants && !plan.simple && !words && !ties && plan.jobs.shape !== 'absent';
  return { rows, columns: mayAddSeries && dice.chance(0.2) ? withSecondSeries(dice, plan, side, columns) : columns };
}

function withRepeatedChoices(dice, owners) {
  if (!dice.chance(0.12)) return owners;
  return owners.map((owner) => {
    if (owner.partner || !dice.maybe(0.2, 'choice repeated')) return owner;
    const at = dice.between(1, owner.tiers.length);
    return { ...owner, tiers: owner.tiers.toSpliced(at, 0, owner.tiers[dice.below(at)]) };
  });
}

function withSecondSeries(dice, plan, { others, titles, owners }, choices) {
  const alike = plan.language === 'English' && dice.chance(0.3);
  dice.use(alike ? 'two series alike' : 'second series of jobs', alike ? 'unknowable' : 'guessable');
  const length = alike ? choices.length : dice.between(1, 2);
  const lists = owners.map(({ tiers }) => dice.sample(others, alike ? tiers.length : length));
  const second = range(0, length).map((at) => ({
    title: titles.one('earlier', at + 1),
    cell: ({ index }) => lists[index][at] ?? '',
  }));
  const series = dice.shuffle([choices, second]);
  if (!alike) return series.flat();
  return series.flatMap((columns, term) =>
    columns.map((column, at) => ({ ...column, title: `${['Autumn', 'Spring'][term]} choice ${at + 1}` })),
  );
}

function long(dice, plan, { owners, titles, spell, applicants }) {
  const top = most(owners, (tiers) => tiers.length);
  const scale = dice.weighted({ rank: 5, score: 2, reversed: 1, formula: plan.container === 'workbook' ? 3 : 0 });
  if (scale !== 'rank')
    dice.use(
      { score: 'scores', reversed: 'higher rank is better', formula: 'formula scores' }[scale],
      scale === 'reversed' ? 'guessable' : 'sure',
    );
  const title = { rank: titles.one('rank'), reversed: `${titles.one('rank')} (${titles.one('best', top)})` }[scale];
  const numberOf = {
    rank: (tier) => tier + 1,
    reversed: (tier) => top - tier,
    score: (tier) => 100 - tier * Math.floor(90 / top),
    // Equal to a spreadsheet's 15 digits, but often not in the last bit.
    formula: (tier, place) =>
      place % 2
        ? { t: 'n', f: `${top - tier}*0.1+0.2`, v: (top - tier) * 0.1 + 0.2 }
        : { t: 'n', f: `(${top - tier}+2)/10`, v: (top - tier + 2) / 10 },
  }[scale];
  const rows = owners.flatMap((owner) =>
    owner.tiers.flatMap((names, tier) => names.map((choice, place) => ({ ...owner, choice, tier, place }))),
  );
  const merged = plan.container === 'workbook' && dice.maybe(0.3, 'merged cells');
  if (!merged && dice.maybe(0.25, 'rows shuffled')) dice.shuffle(rows);
  const chosen = dice.chance(0.5) ? 'chosen' : applicants ? 'job' : 'person';
  // Two tables with the same titles, person and job, could each be either side's.
  if (chosen !== 'chosen') dice.use('choices titled by side', 'guessable');
  const columns = [
    { title: title ?? titles.one('score'), cell: ({ tier, place }) => numberOf(tier, place) },
    { title: titles.one(chosen), cell: ({ choice }) => spell(choice), inOrder: chosen !== 'chosen' },
  ];
  return { rows, columns, merged };
}

function grid(dice, plan, { owners, others, titles, ties }) {
  const top = Math.max(
    5,
    most(owners, (tiers) => tiers.length),
  );
  const named = plan.jobs.shape !== 'absent';
  const scale = dice.weighted({
    ranks: named && !ties ? 3 : 0,
    'stated ranks': 2,
    'stated scores': 3,
    words: 2,
    'bare numbers': named && ties ? 2 : 0,
  });
  dice.use(
    `grid of ${scale}`,
    { 'bare numbers': 'unknowable', words: named ? 'sure' : 'guessable' }[scale] ?? 'guessable',
  );
  const highest = scale === 'stated scores' || (scale === 'bare numbers' && dice.chance(0.5));
  const question = {
    'stated ranks': `${titles.one('rank')} (${titles.one('best', 1)})`,
    'stated scores': `${titles.one('score')} (${titles.one('best', top)})`,
    words: titles.one('list'),
  }[scale];
  const inWords = (rank) => (plan.language === 'English' ? `${ordinal(rank)} preference` : titles.one('choice', rank));
  const frame = dice.pick([(name) => `${question} [${name}]`, (name) => `${question} - ${name}`]);
  const columns = others.map((name) => ({
    title: question ? frame(name) : name,
    cell: ({ tiers }) => {
      const rank = tiers.findIndex((tier) => tier.includes(name)) + 1;
      if (rank === 0) return '';
      return scale === 'words' ? inWords(rank) : highest ? top + 1 - rank : rank;
    },
  }));
  return { rows: owners, columns };
}

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ordinal = (number) => number + ({ one: 'st', two: 'nd', few: 'rd' }[ORDINALS.select(number)] ?? 'th');

function list(dice, plan, { owners, titles, spell }) {
  const separator = dice.pick([', ', ', ', ';', '; ', ' > ', '\n']);
  const end = separator === ';' ? dice.pick(['', ';']) : '';
  const cell = ({ tiers }) => tiers.flat().map(spell).join(separator) + end;
  return { rows: owners, columns: [{ title: titles.one('list'), cell }] };
}

function tiers(dice, plan, { owners, titles, spell }) {
  const separator = dice.pick([', ', '; ']);
  const columns = titles.all('tiers').map((title, at) => ({
    title,
    cell: (owner) => (owner.tiers[at] ?? []).map(spell).join(separator),
    inOrder: true,
  }));
  return { rows: owners, columns };
}

function empty(dice, plan, { owners, titles }) {
  return {
    rows: owners,
    columns: [1, 2, 3].map((number) => ({ title: titles.one('choice', number), cell: () => '' })),
  };
}
