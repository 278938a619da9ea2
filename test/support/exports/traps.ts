// Tables with something in them that looks like a part of the market and is none, or the other way round.
import { choices, entries, grid, jobLists, jobSizes, nth, stamp, table, turn } from './sheets';

const numbered = (people) => choices(people, (n) => `Choice ${n}`);
const plain = ({ people }, more = {}) => table(people, { Name: 'name' }, more, numbered(people));
const both = (applicants, jobs) => ({ 'a.csv': applicants, 'b.csv': jobs });
function coupled({ people }) {
  [people[1].partner, people[2].partner] = [people[2], people[1]];
  return people;
}

export const TRAPS = {
  'supervisors who are named in both tables': {
    sure: true,
    unranked: true,
    files: (c) =>
      both(
        plain(c, { Tutor: (_, at) => c.jobs[at % 3].head }),
        table(c.jobs, { Project: 'name', Supervisor: 'head', Capacity: 'positions' }),
      ),
  },
  'a job that one student proposed': {
    unranked: true,
    files: (c) =>
      both(
        plain(c),
        table(c.jobs, {
          Project: 'name',
          Capacity: 'positions',
          'Proposed by': (_, at) => (at < 2 ? c.people[at].name : ''),
        }),
      ),
  },
  'a job with a student contact': {
    unranked: true,
    files: (c) =>
      both(plain(c), table(c.jobs, { Club: 'name', Capacity: 'positions', Leiter: (_, at) => c.people[at % 3].name })),
  },
  'age, postcode and telephone': {
    sure: true,
    unranked: true,
    files: (c) =>
      both(
        plain(c, {
          Age: ({ id }) => 18 + (id % 9),
          Postcode: ({ id }) => 10_115 + (id % 800),
          Phone: ({ id }) => `+44 ${id}`,
          'Date of birth': ({ id }) => `${1 + (id % 28)}/${1 + (id % 12)}/2004`,
          Gender: ({ coin }) => 'FM'[coin],
          'Student no.': 'id',
        }),
        jobSizes(c),
      ),
  },
  'a row number and a group': {
    sure: true,
    unranked: true,
    files: (c) =>
      both(
        table(c.people, { '#': 'number', Name: 'name', Group: ({ id }) => 'ABC'[id % 3] }, numbered(c.people)),
        table(c.jobs, { '#': 'number', Project: 'name', Capacity: 'positions' }),
      ),
  },
  'a friend to be placed with': {
    unranked: true,
    files: (c) =>
      both(
        plain(c, { 'Who would you like to sit with?': (_, at) => c.people[(at + 1) % c.people.length].name }),
        jobSizes(c),
      ),
  },
  'a partner organisation': {
    sure: true,
    unranked: true,
    files: (c) =>
      both(
        plain(c),
        table(c.jobs, { Project: 'name', 'Partner organisation': ({ head }) => `${head} Ltd`, Capacity: 'positions' }),
      ),
  },
  'firms that are called partners': {
    unranked: true,
    files: (c) =>
      both(
        table(
          c.people,
          { Student: 'name' },
          choices(c.people, (n) => `Partner ${n}`),
        ),
        table(c.jobs, { Partner: 'name', Interns: 'positions' }),
      ),
  },
  'a partner school of each applicant': {
    unranked: true,
    files: (c) => both(plain(c, { 'Partner school': ({ coin }) => ['Oak High', 'Elm Academy'][coin] }), jobSizes(c)),
  },
  'a partner and a yes or no, both so titled': {
    sure: true,
    files: (c) =>
      both(
        table(
          coupled(c),
          {
            Name: 'name',
            'Do you have a partner?': ({ partner }) => (partner ? 'Yes' : 'No'),
            "Partner's name": ({ partner }) => partner?.name ?? 'N/A',
          },
          numbered(c.people),
        ),
        jobLists(c),
      ),
  },
  'a yes or no under the title Couple': {
    files: (c) =>
      both(
        table(
          coupled(c),
          { Name: 'name', Couple: ({ partner }) => (partner ? 'yes' : 'no'), With: ({ partner }) => partner?.name },
          numbered(c.people),
        ),
        jobLists(c),
      ),
  },
  'partners in a long table': {
    files: (c) =>
      both(
        table(entries(coupled(c)), {
          Name: 'name',
          Linked: ({ partner }) => partner?.name,
          Rank: 'rank',
          Site: 'choice',
        }),
        jobLists(c),
      ),
  },
  'partners and no header': {
    files: (c) =>
      both(
        coupled(c).map(({ name, partner, list }) => [name, partner?.name ?? '', ...list]),
        jobLists(c).slice(1),
      ),
  },
  'time slots as jobs': {
    sure: true,
    unranked: true,
    jobName: ({ number }) => `Mon ${8 + number}:00`,
    files: (c) =>
      both(
        table(
          c.people,
          { Name: 'name' },
          choices(c.people, (n) => `Time slot choice ${n}`),
        ),
        jobSizes(c, 'Slot', 'Seats'),
      ),
  },
  'dates as jobs, alone': {
    named: true,
    positions: 2,
    jobName: ({ number }) => `2027-03-${10 + number}`,
    files: ({ people }) => ({
      'a.csv': table(
        people,
        { Timestamp: stamp, Name: 'name' },
        choices(people, (n) => `${nth(n)} choice of date`),
      ),
    }),
  },
  'jobs called Project 1, Project 2, in a grid': {
    unranked: true,
    jobName: ({ number }) => `Project ${number}`,
    files: (c) => both(table(c.people, { Name: 'name' }, grid(c.jobs)), jobSizes(c)),
  },
  'jobs called Project 1, Project 2, in a grid alone': {
    unranked: true,
    positions: 2,
    length: 12,
    jobName: ({ number }) => `Project ${number}`,
    files: (c) => ({ 'a.csv': table(c.people, { Name: 'name' }, grid(c.jobs)) }),
  },
  'jobs called Option 1, Option 2, in a grid': {
    unranked: true,
    jobName: ({ number }) => `Option ${number}`,
    files: (c) => both(table(c.people, { Name: 'name' }, grid(c.jobs)), jobSizes(c)),
  },
  'people called Student 1, Student 2': {
    sure: true,
    personName: ({ number }) => `Student ${number}`,
    jobName: ({ number }) => `Project ${number}`,
    files: (c) => both(plain(c), jobLists(c)),
  },
  'letters for both sides': {
    sure: true,
    personName: ({ number }) => `s${number}`,
    jobName: ({ number }) => 'ABCDEFGHIJKL'[number - 1],
    files: (c) =>
      both(
        table(
          c.people,
          { id: 'name' },
          choices(c.people, (n) => `p${n}`),
        ),
        jobLists(c, 'id', 'cap', (n) => `p${n}`),
      ),
  },
  'choices whose numbers run backwards': {
    sure: true,
    files: (c) => both(table(c.people, { Name: 'name' }, numbered(c.people).toReversed()), jobLists(c)),
  },
  'choices under points': {
    files: (c) =>
      both(table(c.people, { Name: 'name' }, choices(c.people, (n) => `${4 - n} points`).toReversed()), jobLists(c)),
  },
  'choices under stars': {
    files: (c) =>
      both(table(c.people, { Name: 'name' }, choices(c.people, (n) => '★'.repeat(4 - n)).toReversed()), jobLists(c)),
  },
  'choices of which the last is said to be best': {
    files: (c) =>
      both(
        table(c.people, { Name: 'name' }, choices(c.people, (n) => `Choice ${4 - n} (3 = best)`).toReversed()),
        jobLists(c),
      ),
  },
  'numbered questions that are not places': {
    files: (c) =>
      both(
        table(c.people, { 'Q1 Name': 'name' }, choices(c.people, ['Q2 Favourite', 'Q3 Next best', 'Q4 Fallback'])),
        jobLists(c),
      ),
  },
  'choices with a reserve': {
    files: (c) =>
      both(table(c.people, { Name: 'name' }, choices(c.people, ['Choice 1', 'Choice 2', 'Reserve'])), jobLists(c)),
  },
  'an unnumbered choice before the numbered ones': {
    files: (c) =>
      both(
        table(c.people, { Name: 'name' }, choices(c.people, ['Dream placement', 'Alternative 1', 'Alternative 2'])),
        jobLists(c),
      ),
  },
  'an unnumbered choice in another language': {
    files: (c) =>
      both(
        table(c.people, { Name: 'name' }, choices(c.people, ['Wunschstation', 'Choice 2', 'Choice 3'])),
        jobLists(c),
      ),
  },
  'titles that pandas made unique': {
    files: (c) =>
      both(table(c.people, { Name: 'name' }, choices(c.people, ['Choice', 'Choice.1', 'Choice.2'])), jobLists(c)),
  },
  'titles that Microsoft Forms made unique': {
    files: (c) =>
      both(
        table(c.people, { Name: 'name' }, choices(c.people, ['Select a site', 'Select a site2', 'Select a site3'])),
        jobLists(c),
      ),
  },
  'a reserve in a table that is alone': {
    named: true,
    positions: 2,
    files: (c) => ({
      'a.csv': table(c.people, { Name: 'name' }, choices(c.people, ['Choice 1', 'Choice 2', 'If both are full'])),
    }),
  },
  'a form with a section for each track': {
    unranked: true,
    files: (c) =>
      both(
        table(
          c.people,
          { Name: 'name', Track: ({ number }) => 'AB'[number % 2] },
          [0, 1].flatMap((track) =>
            choices(c.people, (n) => `Track ${'AB'[track]} choice ${n}`).map(([title, cell]) => [
              title,
              (person) => (person.number % 2 === track ? cell(person) : ''),
            ]),
          ),
        ),
        jobSizes(c),
      ),
  },
  'a rank of the applicant beside the choices': {
    order: ({ number }) => -number,
    files: (c) => both(plain(c, { Rank: ({ number }) => c.people.length + 1 - number }), jobSizes(c)),
  },
  'a rank in a table that is sorted by it': {
    order: ({ number }) => number,
    files: (c) => both(plain(c, { 'Merit position': 'number' }), jobSizes(c)),
  },
  'a grade, and one choice each': {
    length: 1,
    order: ({ grade }) => -grade,
    files: (c) => both(table(c.people, { Name: 'name', Score: 'grade', Choice: ({ list }) => list[0] }), jobSizes(c)),
  },
  'a grade beside a grid': {
    order: ({ grade }) => -grade,
    files: (c) =>
      both(
        table(
          c.people,
          { Name: 'name', GPA: 'grade' },
          grid(c.jobs, (job) => `Rank [${job}]`),
        ),
        jobSizes(c),
      ),
  },
  'a grade beside a grid that is alone': {
    positions: 2,
    order: ({ grade }) => -grade,
    files: (c) => ({ 'a.csv': table(c.people, { Name: 'name', GPA: 'grade' }, grid(c.jobs, undefined, nth)) }),
  },
  'a grade in a long table': {
    order: ({ grade }) => -grade,
    files: (c) =>
      both(table(entries(c.people), { Name: 'name', Mark: 'grade', Priority: 'rank', Course: 'choice' }), jobSizes(c)),
  },
  'a grade out of twenty': {
    order: ({ number }) => -number,
    files: (c) =>
      both(plain(c, { Moyenne: ({ number }) => `${(8 + number / 32).toFixed(2).replace('.', ',')}/20` }), jobSizes(c)),
  },
  'a grid of ranks with zeros': {
    unranked: true,
    files: (c) => both(table(c.people, { Name: 'name' }, grid(c.jobs, undefined, undefined, 0)), jobSizes(c)),
  },
  'a grid that is titled rank and counts down': {
    unranked: true,
    length: 12,
    files: (c) =>
      both(
        table(
          c.people,
          { Name: 'name' },
          grid(
            c.jobs,
            (job) => `Rank (highest number for your favourite) [${job}]`,
            (n) => c.jobs.length + 1 - n,
          ),
        ),
        jobSizes(c),
      ),
  },
  'a grid of yes and no': {
    sure: true,
    unranked: true,
    files: (c) => {
      for (const person of c.people) person.tiers = person.list.map(() => 1);
      return both(
        table(
          c.people,
          { Name: 'name' },
          grid(c.jobs, undefined, () => 'Yes', 'No'),
        ),
        jobSizes(c),
      );
    },
  },
  'a grid of ones and zeros': {
    unranked: true,
    files: (c) => {
      for (const person of c.people) person.tiers = person.list.map(() => 1);
      return both(
        table(
          c.people,
          { Name: 'name' },
          grid(c.jobs, undefined, () => 1, 0),
        ),
        jobSizes(c),
      );
    },
  },
  'a grid of stars': {
    unranked: true,
    files: (c) =>
      both(
        table(
          c.people,
          { Name: 'name' },
          grid(c.jobs, undefined, (n) => '★'.repeat(4 - n)),
        ),
        jobSizes(c),
      ),
  },
  'a grid with a job that the jobs lack a column for': {
    unranked: true,
    files: (c) => {
      c.jobs.push({ name: 'Archive', positions: 1, list: [] });
      return both(
        table(
          c.people,
          { Name: 'name' },
          grid(c.jobs.slice(0, -1), undefined, (n) => `${nth(n)} choice`),
        ),
        jobSizes(c),
      );
    },
  },
  'points in a long table that count like ranks': {
    files: (c) =>
      both(table(entries(c.people), { Name: 'name', Site: 'choice', Weight: ({ rank }) => 4 - rank }), jobLists(c)),
  },
  'a priority that counts down': {
    ragged: true,
    files: (c) =>
      both(table(entries(c.people), { Name: 'name', Site: 'choice', Priority: ({ rank }) => 11 - rank }), jobLists(c)),
  },
  'a level of preference in words, long': {
    sure: true,
    files: (c) =>
      both(
        table(entries(c.people), {
          Name: 'name',
          Preference: ({ rank }) => ['First', 'Second', 'Third'][rank - 1],
          Site: 'choice',
        }),
        jobLists(c),
      ),
  },
  'a second table of sizes for last year': {
    files: (c) =>
      both(
        plain(c),
        table(
          c.jobs,
          { Site: 'name', 'Filled in 2026': () => 1, 'Offered in 2027': 'positions' },
          choices(c.jobs, (n) => `Rank ${n}`),
        ),
      ),
  },
  'a job without positions': {
    sure: true,
    files: (c) => {
      c.jobs[1].positions = 0;
      return both(plain(c), jobLists(c));
    },
  },
  'a row for each position': {
    unranked: true,
    files: (c) =>
      both(
        plain(c),
        table(
          c.jobs.flatMap((job) => Array(job.positions).fill(job)),
          { Placement: 'name', Supervisor: 'head' },
        ),
      ),
  },
  'more jobs than people': {
    sure: true,
    unranked: true,
    files: (c) => {
      for (let at = 0; at < 40; at++) c.jobs.push({ name: `Topic ${at}`, positions: 1, list: [] });
      return both(
        table(
          c.people,
          { Wer: 'name' },
          choices(c.people, (n) => `Wahl ${n}`),
        ),
        jobSizes(c, 'Was', 'Capacity'),
      );
    },
  },
  'both sides ranking, a column each': { files: (c) => both(turn(plain(c)), turn(jobLists(c))) },
  'both sides in one table, told apart by positions': {
    files: (c) => ({
      'a.csv': table(
        [...c.jobs, ...c.people],
        { Name: 'name', Capacity: 'positions' },
        numbered([...c.jobs, ...c.people]),
      ),
    }),
  },
  'a note under the table': {
    unranked: true,
    files: (c) => both([...plain(c), [], ['Exported on 3 March 2027 by the office']], jobSizes(c)),
  },
  'a list in a cell in a language without spaces': {
    language: 'ja',
    length: 12,
    files: (c) => both(table(c.people, { 氏名: 'name', 希望順: ({ list }) => list.join('、') }), jobLists(c)),
  },
  'ticked boxes beside a ranking': {
    unranked: true,
    files: (c) =>
      both(
        table(c.people, {
          Name: 'name',
          'Which have you visited?': ({ coin }) =>
            c.jobs
              .slice(coin, 3)
              .map(({ name }) => name)
              .join(', '),
          'Put them in order': ({ list }) => list.join('; '),
        }),
        jobSizes(c),
      ),
  },
};
