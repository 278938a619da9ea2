// Lays a market out as tables: a name, rows of cells, and what a workbook should merge.
import { range } from '../../../src/model/market/market';
import { SHAPES } from './lists';
import { noiseColumns, speller, timeColumn } from './noise';
import { titlesIn } from './titles';

export function tablesOf(dice, plan, market) {
  const titles = titlesIn(dice, plan.language);
  if (plan.together) return [finish(dice, plan, 'all', bothSides(dice, plan, market, titles))];
  const [first, second] = dice.pick([
    ['students', 'projects'],
    ['responses', 'places'],
    ['export', 'data'],
    ['Sheet1', 'Sheet2'],
  ]);
  const tables = [finish(dice, plan, first, applicantsTable(dice, plan, market))];
  if (plan.jobs.shape === 'absent') return tables;
  tables.push(finish(dice, plan, second, jobsTable(dice, plan, market, titles)));
  if (!plan.simple && plan.positions === 'column' && dice.maybe(0.08, 'jobs first', 'guessable')) tables.reverse();
  if (plan.positions !== 'third table') return tables;
  const columns = [nameColumn(titles, 'job'), positionsColumn(dice, plan, titles)];
  return [...tables, finish(dice, plan, 'numbers', { rows: dice.shuffle([...market.jobs]), columns })];
}

const namesOf = (owners) => owners.map(({ name }) => name);
const nameColumn = (titles, key) => ({ title: titles.one(key), cell: ({ name }) => name, inOrder: true, owner: true });

function positionsColumn(dice, plan, titles) {
  const other =
    plan.language === 'English' && !plan.simple && dice.maybe(0.3, 'positions under another title', 'guessable');
  const title = other
    ? dice.pick(['Beds', 'Team size', 'How many can you take?', 'Intake', 'n'])
    : titles.one('positions');
  return { title, cell: ({ positions }) => positions ?? '', owner: true };
}

function applicantsTable(dice, plan, market) {
  const { shape, ties } = plan.applicants;
  const titles = titlesIn(dice, plan.language, plan.form);
  const spell = plan.jobs.shape === 'absent' ? (name) => name : speller(dice, plan.jobStyle);
  const twice = shape !== 'long' && !plan.simple && dice.maybe(0.1, 'form sent twice', 'guessable');
  const owners = submissions(dice, plan, market, twice);
  const side = { owners, others: namesOf(market.jobs), titles, spell, ties, applicants: true };
  const lists = SHAPES[shape](dice, plan, side);
  const timed = twice ? dice.chance(0.8) : shape !== 'long' && dice.chance(plan.form ? 0.9 : 0.15);
  if (timed) dice.use('timestamps');
  if (timed && twice && dice.maybe(0.25, 'newest first')) lists.rows.reverse();
  const columns = [
    ...(timed ? [timeColumn(dice, titles)] : []),
    ...personColumns(dice, plan, titles),
    ...(plan.couples
      ? [{ title: titles.one('partner'), cell: ({ partner }) => partner?.name ?? '', inOrder: true }]
      : []),
    ...(plan.common ? [commonOrderColumn(dice, plan, market.common, titles)] : []),
  ];
  const noise = noiseColumns(dice, plan, side);
  const rest = dice.chance(0.5) ? [...noise, ...lists.columns] : [...lists.columns, ...noise];
  return { ...lists, columns: [...columns, ...rest], turnable: shape === 'wide' && !twice };
}

/** The people in the order in which they sent the form, some after an earlier try with another list. */
function submissions(dice, plan, { people, jobs, drawList }, twice) {
  const rows = [...people];
  const known = (tiers) => tiers.flat().every((job) => namesOf(jobs).includes(job));
  for (const person of twice
    ? dice.sample(
        people.filter(({ partner }) => !partner),
        dice.between(1, 2),
      )
    : []) {
    const tiers = drawList();
    const earlier = { ...person, tiers: known(tiers) ? tiers : person.tiers.toReversed() };
    rows.splice(dice.between(0, rows.indexOf(person)), 0, earlier);
  }
  return rows.map((row, sent) => ({ ...row, sent }));
}

function personColumns(dice, plan, titles) {
  const splits = !plan.personStyle && plan.jobsRank && dice.maybe(0.12, 'name in two columns');
  if (!splits) return [nameColumn(titles, 'person')];
  const columns = titles
    .all('nameParts')
    .map((title, part) => ({ title, cell: ({ name }) => name.split(' ')[part], inOrder: true, owner: true }));
  return dice.chance(0.3) ? columns.reverse() : columns;
}

function commonOrderColumn(dice, plan, tiers, titles) {
  const tierOf = ({ name }) => tiers.findIndex((tier) => tier.includes(name));
  const title = titles.one(plan.common);
  if (plan.common === 'lottery') {
    const lowest = dice.chance(0.7);
    return { title, cell: (row) => (lowest ? tierOf(row) + 1 : tiers.length - tierOf(row)) };
  }
  const comma = plan.container === 'semicolons' && dice.maybe(0.7, 'decimal commas');
  const mark = (row) => (965 - 7 * tierOf(row)) / 10;
  return { title, cell: (row) => (comma ? String(mark(row)).replace('.', ',') : mark(row)) };
}

function jobsTable(dice, plan, { people, jobs }, titles) {
  const { shape, ties } = plan.jobs;
  const spell = ['wide', 'long', 'list'].includes(shape) && speller(dice, plan.personStyle);
  const side = { owners: jobs, others: namesOf(people), titles, spell, ties };
  const lists = SHAPES[shape](dice, plan, side);
  const columns = [
    nameColumn(titles, 'job'),
    ...(plan.positions === 'column' ? [positionsColumn(dice, plan, titles)] : []),
    ...noiseColumns(dice, plan, side),
    ...lists.columns,
  ];
  return { ...lists, columns, turnable: shape === 'wide' };
}

function bothSides(dice, plan, { people, jobs }, titles) {
  const owners = [...people, ...jobs];
  if (dice.chance(0.4)) dice.shuffle(owners);
  const lists = SHAPES.wide(dice, plan, { owners, titles, spell: (name) => name });
  const columns = [
    { ...nameColumn(titles, 'person'), title: plan.language === 'English' ? 'Name' : 'ID' },
    { title: titles.one('side'), cell: ({ positions }) => titles.one(positions ? 'job' : 'person') },
    positionsColumn(dice, plan, titles),
  ];
  return { rows: lists.rows, columns: [...columns, ...lists.columns] };
}

function finish(dice, plan, name, { rows, columns: given, merged, turnable }) {
  const titled = !plan.headless;
  const turned = turnable && !plan.simple && dice.maybe(0.06, 'a column a person', 'guessable');
  const columns = titled && !turned && dice.maybe(0.25, 'columns shuffled') ? shuffled(dice, given) : given;
  const body = rows.map((row) => columns.map(({ cell }) => cell(row)));
  if (!titled) return { name, rows: body, firstRow: 0, merges: [] };
  const header = columns.map(({ title }) => title);
  if (turned)
    return { name, rows: header.map((title, at) => [title, ...body.map((row) => row[at])]), firstRow: 1, merges: [] };
  const above = dice.maybe(0.1, 'title rows')
    ? dice.pick([
        [['Allocation 2026/27']],
        [['Spring round'], []],
        [['Faculty office'], ['Exported', '2026-03-20'], []],
      ])
    : [];
  const firstRow = above.length + 1;
  const top = above.map((row) => header.map((_, at) => row[at] ?? ''));
  return { name, rows: [...top, header, ...body], firstRow, merges: merged ? mergesOf(rows, columns, firstRow) : [] };
}

function shuffled(dice, columns) {
  const kept = columns.filter(({ inOrder }) => inOrder);
  return dice.shuffle([...columns]).map((column) => (column.inOrder ? kept.shift() : column));
}

/** Each owner's own cells, down their rows. */
function mergesOf(rows, columns, firstRow) {
  const owned = range(0, columns.length).filter((at) => columns[at].owner);
  return [...new Set(namesOf(rows))].flatMap((name) => {
    const [first, last] = [namesOf(rows).indexOf(name), namesOf(rows).lastIndexOf(name)];
    return first === last ? [] : owned.map((c) => ({ s: { r: firstRow + first, c }, e: { r: firstRow + last, c } }));
  });
}
