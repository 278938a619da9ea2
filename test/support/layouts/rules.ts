// From a seed, tables with rules and with tools' own columns, and the market that they mean.
import { range } from '../../../src/model/market/market';
import { Dice } from './dice';
import { textFiles, workbookFile } from './files';
import { drawJobs, drawPeople } from './names';

const KEYS = 'person job choice places group cap least most agreed wanted barred open degree yes no grade'.split(' ');
/** No title of the last language means anything to Matchwright. */
const WORDS = Object.entries({
  English:
    'Student|Project|Choice|Places|Supervisor|Supervisor capacity|Min|Max|Agreed project|Wanted|Barred|Open to|Degree|yes|no|Grade',
  'other English':
    'Name|Topic|Preference|Capacity|Advisor|Total load|Fewest|Most|Pre-assigned|Requested|Excluded|Eligible streams|Stream|Y|N|Mark',
  German:
    'Teilnehmer|Thema|Wahl|Plätze|Betreuer|Kontingent|Mindestzahl|Höchstzahl|Vereinbart|Gewünscht|Ausgeschlossen|Nur für|Fach|ja|nein|Note',
  Spanish:
    'Alumno|Proyecto|Opción|Plazas|Tutor|Cupo del tutor|Mínimo|Máximo|Acordado|Solicitados|Vetados|Solo para|Carrera|sí|no|Nota',
  Swahili:
    'Mwanafunzi|Mradi|Chaguo|Nafasi|Msimamizi|Kikomo cha msimamizi|Chini|Juu|Imekubaliwa|Wanaotakiwa|Wamezuiwa|Inafaa|Kozi|x||Alama',
}).map(([language, words]) => ({
  language,
  ...Object.fromEntries(words.split('|').map((word, at) => [KEYS[at], word])),
}));

const HEADS = ['Dr Quill', 'Prof. Rusk', 'Dr Amari', 'Ms Voss', 'Dr Yadav'];
const column = (title, cell) => ({ title, cell });
const choiceColumns = (word, length, listOf) =>
  range(0, length).map((at) => column(`${word} ${at + 1}`, (item) => listOf(item)[at] ?? ''));

/** Each changes the market and its tables, and gives the further tables. */
const RULES = {
  'cap beside each job': ({ dice, words, market, ofJobs }) => {
    drawGroups(dice, market);
    ofJobs.splice(
      1,
      0,
      column(words.group, ({ group }) => group.name),
    );
    ofJobs.splice(
      dice.pick([2, ofJobs.length]),
      0,
      column(words.cap, ({ group }) => group.positions),
    );
  },
  'caps in a third table': ({ dice, words, market, ofJobs }) => {
    drawGroups(dice, market);
    ofJobs.splice(
      1,
      0,
      column(words.group, ({ group }) => group.name),
    );
    return [
      [
        'staff',
        market.groups,
        [
          column(words.group, ({ name }) => name),
          column(dice.pick([words.cap, words.places]), ({ positions }) => positions),
        ],
      ],
    ];
  },
  'groups that rank': ({ dice, words, market, ofJobs }) => {
    drawGroups(dice, market);
    for (const group of market.groups) group.list = { ranks: dice.shuffle(market.applicants.map(({ name }) => name)) };
    ofJobs.splice(
      1,
      0,
      column(words.group, ({ group }) => group.name),
    );
    const lists = choiceColumns(words.choice, market.applicants.length, ({ list }) => list.ranks);
    return [
      [
        'staff',
        market.groups,
        [column(words.group, ({ name }) => name), column(words.places, ({ positions }) => positions), ...lists],
      ],
    ];
  },
  'least and most': ({ dice, words, market, ofJobs }) => {
    drawMinimums(dice, market);
    ofJobs.splice(
      1,
      1,
      column(words.least, ({ minimum }) => minimum),
      column(words.most, ({ positions }) => positions),
    );
  },
  'sizes as a range': ({ dice, words, market, ofJobs }) => {
    drawMinimums(dice, market);
    const dash = dice.pick(['-', '–', ' - ', '..']);
    ofJobs[1] = column(words.places, ({ minimum, positions }) => `${minimum}${dash}${positions}`);
  },
  'agreed beforehand': ({ dice, words, market, ofPeople }) => {
    for (const person of dice.sample(market.applicants, 2)) person.fixed = dice.pick(market.jobs).name;
    ofPeople.splice(
      dice.pick([1, ofPeople.length]),
      0,
      column(words.agreed, ({ fixed }) => fixed ?? ''),
    );
  },
  'a yes beside a short list': ({ dice, words, market, ofPeople }) => {
    for (const person of dice.sample(market.applicants, 2))
      Object.assign(person, { fixed: person.ranks[0], ranks: [person.ranks[0]] });
    ofPeople.push(column(`${words.agreed}?`, ({ fixed }) => (fixed ? words.yes : words.no)));
  },
  'wanted and barred': ({ dice, words, market, ofJobs }) => {
    market.jobs.forEach((job, at) => {
      const [wanted, barred] = dice.sample(market.applicants, 2).map(({ name }) => [name]);
      Object.assign(job, { ranks: at === 1 ? [] : wanted, except: at === 2 ? [] : barred });
    });
    ofJobs.push(
      column(words.wanted, ({ ranks }) => ranks.join('; ')),
      column(words.barred, ({ except }) => except.join('; ')),
    );
    if (words.language === 'Swahili') dice.use('wanted or barred', 'unknowable');
  },
  eligibility: ({ dice, words, market, ofJobs, ofPeople }) => {
    const degrees = ['Botany', 'Zoology', 'Geology'];
    market.applicants.forEach((person, at) => (person.degree = degrees[at % 3]));
    market.jobs.forEach((job, at) => {
      job.takes = at === 1 ? [] : dice.sample(degrees, dice.between(1, 2));
      job.except = market.applicants
        .filter(({ degree }) => at !== 1 && !job.takes.includes(degree))
        .map(({ name }) => name);
    });
    ofPeople.splice(
      1,
      0,
      column(words.degree, ({ degree }) => degree),
    );
    ofJobs.push(column(words.open, ({ takes }) => takes.join('; ')));
  },
  'class list': ({ dice, words, market, ofPeople }) => {
    for (const person of dice.sample(market.applicants, 2)) Object.assign(person, { ranks: [], isSilent: true });
    const address = column('E-mail', ({ index }) => `s${400 + 7 * index}@example.edu`);
    if (dice.chance(0.5)) ofPeople.unshift(address);
    return [['class', dice.shuffle([...market.applicants]), [column(words.person, ({ name }) => name), address]]];
  },
};

function drawGroups(dice, market) {
  const heads = HEADS.slice(0, Math.min(HEADS.length, Math.floor(market.jobs.length / 2)));
  market.groups = heads.map((name, at) => {
    const jobs = market.jobs.filter((_, job) => job % heads.length === at);
    const sizes = jobs.map(({ positions }) => positions);
    const positions = dice.between(Math.max(...sizes), sizes.reduce((sum, size) => sum + size) - 1);
    const group = { name, positions, jobs: jobs.map((job) => job.name), list: { ranks: [], open: true } };
    for (const job of jobs) job.group = group;
    return group;
  });
}

function drawMinimums(dice, { jobs, applicants }) {
  const most = Math.max(2, Math.floor((applicants.length - 1) / jobs.length));
  for (const job of jobs)
    Object.assign(job, { minimum: dice.between(2, most), positions: most + dice.between(1, 3), mayClose: true });
}

/** Each adds what a tool adds to the people's table. */
const TOOLS = {
  Qualtrics(columns) {
    const own = [
      ['StartDate', 'Start Date', ({ index }) => `2027-02-10 08:${10 + index}:09`],
      ['EndDate', 'End Date', ({ index }) => `2027-02-10 09:${10 + index}:09`],
      ['Progress', 'Progress', () => 100],
      ['Duration (in seconds)', 'Duration (in seconds)', ({ index }) => 31 + ((index * 17) % 60)],
      ['Finished', 'Finished', () => 'True'],
      ['LocationLatitude', 'Location Latitude', ({ index }) => 47.11 + index / 77],
      ['UserLanguage', 'User Language', ({ index }) => ['EN', 'DE'][index % 2]],
    ];
    const all = [
      ...own.map(([code, title, cell]) => ({ code, title, cell })),
      ...columns.map((each, at) => ({ ...each, code: `Q${at + 1}` })),
    ];
    return all.map((each) => ({ ...each, titles: [each.code, each.title, `{"ImportId":"${each.code}"}`] }));
  },
  'a quiz of Microsoft Forms': (columns) => [
    column('ID', ({ index }) => index + 1),
    column('Total points', ({ index }) => (index * 5) % 7),
    ...columns.flatMap((each) => [
      each,
      column(`Points - ${each.title}`, () => ''),
      column(`Feedback - ${each.title}`, () => ''),
    ]),
  ],
  'a quiz of Moodle': (columns) => [
    ...columns,
    column('State', () => 'Finished'),
    column('Grade/10.00', ({ index }) => ((index * 37) % 100) / 10),
  ],
};

function tableOf([name, items, columns]) {
  const titles = range(0, columns[0].titles?.length ?? 1).map((row) =>
    columns.map((each) => each.titles?.[row] ?? each.title),
  );
  return {
    name,
    rows: [...titles, ...items.map((item) => columns.map(({ cell }) => cell(item)))],
    firstRow: titles.length,
    merges: [],
  };
}

function layoutFrom(dice, seed, parts, expected) {
  const container = dice.weighted({ commas: 3, semicolons: 2, tabs: 1, workbook: 1 });
  const tables = parts.map(tableOf);
  const files = container === 'workbook' ? [workbookFile(dice, tables)] : textFiles(dice, container, tables);
  return { seed, files, tables, options: {}, expected, kinds: [...dice.kinds], certainty: dice.certainty };
}

export function ruledLayoutOf(seed) {
  const dice = new Dice(seed);
  const words = dice.pick(WORDS);
  const names = drawJobs(dice, dice.between(4, 9));
  const people = drawPeople(dice, dice.between(2 * names.length + 1, 40));
  const room = Math.ceil(people.length / names.length);
  const market = {
    jobs: names.map((name) => ({ name, positions: room + dice.below(3), ranks: [], open: true })),
    applicants: people.map((name, index) => ({ name, index, ranks: dice.sample(names, 3) })),
    matchings: [],
  };
  const ofPeople = [column(words.person, ({ name }) => name), ...choiceColumns(words.choice, 3, ({ ranks }) => ranks)];
  const ofJobs = [column(words.job, ({ name }) => name), column(words.places, ({ positions }) => positions)];
  dice.use(words.language, 'guessable');

  const kinds = Object.keys(RULES);
  const rule = kinds[seed % kinds.length];
  const second =
    dice.chance(0.3) && !/agreed|yes|class/.test(rule) ? [dice.pick(['agreed beforehand', 'class list'])] : [];
  const further = [rule, ...second].flatMap(
    (kind) => (dice.use(kind), RULES[kind]({ dice, words, market, ofPeople, ofJobs }) ?? []),
  );
  const tool = dice.chance(0.3) && dice.pick(Object.keys(TOOLS));
  if (tool) dice.use(tool);
  const answers = [
    'answers',
    market.applicants.filter(({ isSilent }) => !isSilent),
    tool ? TOOLS[tool](ofPeople) : ofPeople,
  ];
  const parts = [answers, ['offers', market.jobs, ofJobs], ...further];
  return layoutFrom(dice, seed, dice.maybe(0.3, 'files shuffled') ? dice.shuffle(parts) : parts, market);
}

const day = (dice) => `2026-${dice.between(10, 12)}-${dice.between(10, 28)}`;
const among = (dice, words) => () => dice.pick(words.split('|'));

/** Each gives the columns after a column of people's names. */
const NO_MARKETS = {
  'a grade book': (dice) =>
    ['Maths', 'Physics', 'History', 'Art'].map((title) => column(title, () => dice.between(35, 98))),
  homework: (dice) => range(1, 6).map((number) => column(`Quiz ${number}`, () => dice.between(0, 10))),
  attendance: (dice) => range(1, 6).map((number) => column(`Week ${number}`, among(dice, 'present|present|absent'))),
  'an opinion survey': (dice) =>
    ['The course was useful', 'The pace was right', 'I liked the room'].map((title) =>
      column(title, among(dice, 'Agree|Disagree|Neutral|Strongly agree')),
    ),
  'a numbered survey': (dice) => range(1, 6).map((number) => column(`Q${number}`, () => dice.between(1, 5))),
  'a ledger': (dice) => [
    column('Date', () => day(dice)),
    column('Item', among(dice, 'Pens|Paper|Ink|Stamps')),
    column('Quantity', () => dice.between(1, 9)),
    column('Price', () => (dice.between(100, 9000) / 100).toFixed(2)),
  ],
  'an address book': (dice) => [
    column('Address 1', () => `${dice.between(1, 200)} ${dice.pick(['High St', 'Mill Lane', 'Park Rd'])}`),
    column('Address 2', among(dice, 'Elmford|Quayside|Northam')),
    column('Phone', () => `07700 900${dice.between(100, 999)}`),
  ],
  measurements: (dice) => [
    column('Age', () => dice.between(18, 70)),
    column('Height', () => dice.between(150, 199)),
    column('Weight', () => dice.between(50, 99)),
  ],
  'a staff list': (dice) => [
    column('Unit', among(dice, 'Sales|Legal|IT')),
    column('Office', among(dice, 'Leeds|York|Hull')),
    column('Since', () => day(dice)),
  ],
};

export function noMarketOf(seed) {
  const dice = new Dice(seed);
  const [kind, columnsOf] = Object.entries(NO_MARKETS)[seed % Object.keys(NO_MARKETS).length];
  dice.use(kind);
  const people = drawPeople(dice, dice.between(8, 60));
  return layoutFrom(dice, seed, [
    ['data', people, [column(dice.pick(['Name', 'Student', 'Who']), (name) => name), ...columnsOf(dice)]],
  ]);
}
