// Tables that an office keeps by hand or takes from a database.
import { stamp, choices, entries, grid, jobLists, jobSizes, nth, table, turn } from './sheets';

const NUMBERED = { personName: ({ number }) => number, jobName: ({ number }) => number };
const plain = ({ people }) =>
  table(
    people,
    { Name: 'name' },
    choices(people, (n) => `Choice ${n}`),
  );

/** The first two are partners, and in a larger cohort the next two as well. */
function coupled({ people }) {
  for (const at of people.length > 5 ? [0, 1, 2, 3] : [0, 1]) people[at].partner = people[at ^ 1];
  return people;
}

export const LISTS = {
  'no header, and no job ranks': {
    unranked: true,
    ragged: true,
    files: (c) => ({ 'a.csv': c.people.map(({ name, list }) => [name, ...list]), 'b.csv': jobSizes(c).slice(1) }),
  },
  'no header, alone': {
    named: true,
    positions: 2,
    files: (c) => ({ 'a.csv': c.people.map(({ name, list }) => [name, ...list]) }),
  },
  'no header, jobs first': {
    files: (c) => ({ 'a.tsv': jobLists(c).slice(1), 'b.tsv': c.people.map(({ name, list }) => [name, ...list]) }),
  },
  'no header, numbers on both sides': {
    ...NUMBERED,
    files: (c) => ({
      'a.csv': c.people.map(({ name, list }) => [name, ...list]),
      'b.csv': c.jobs.map(({ name, positions, list }) => [name, positions, ...list]),
    }),
  },
  'no header, three files': {
    files: (c) => ({
      'a.csv': c.people.map(({ name, list }) => [name, ...list]),
      'b.csv': c.jobs.map(({ name, list }) => [name, ...list]),
      'c.csv': jobSizes(c).slice(1),
    }),
  },
  'no header, long': {
    files: (c) => ({
      'a.csv': entries(c.people).map(({ name, choice, rank }) => [name, choice, rank]),
      'b.csv': jobLists(c),
    }),
  },
  'numbers on both sides': {
    sure: true,
    ...NUMBERED,
    ragged: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { student_id: 'name', year: 'year' },
        choices(c.people, (n) => `pref_${n}`, 0),
      ),
      'b.csv': table(
        c.jobs,
        { project_id: 'name', capacity: 'positions' },
        choices(c.jobs, (n) => `pref_${n}`, 0),
      ),
    }),
  },
  'numbered projects with titles': {
    sure: true,
    jobName: ({ number }) => number,
    unranked: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Name: 'name', Year: 'year' },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': table(c.jobs, { 'No.': 'name', Title: 'title', Supervisor: 'head', 'Max students': 'positions' }),
    }),
  },
  'numbered projects in German': {
    language: 'de',
    jobName: ({ number }) => number,
    unranked: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { 'Lfd. Nr.': 'number', Schüler: 'name', Stufe: 'year' },
        choices(c.people, (n) => `${n}. Wunsch`),
      ),
      'b.csv': table(c.jobs, { Nr: 'name', Thema: 'title', Raum: 'room', 'max. TN': 'positions' }),
    }),
  },
  'pandas with an index': {
    sure: true,
    jobName: ({ number }) => 100 + number,
    personName: ({ id }) => id,
    ragged: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { '': (_, at) => at, name: 'name' },
        choices(c.people, (n) => `${n - 1}`).map(([title, cell]) => [
          title,
          (person) => cell(person) && `${cell(person)}.0`,
        ]),
      ),
      'b.csv': jobLists(c),
    }),
  },
  'codes beside titles': {
    sure: true,
    jobName: ({ code }) => code,
    personName: ({ id }) => id,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Name: 'full', Matric: 'name' },
        choices(c.people, (n) => `Option ${n}`),
      ),
      'b.csv': table(
        c.jobs,
        { Project: 'title', Ref: 'name', Supervisor: 'head', Capacity: 'positions' },
        choices(c.jobs, nth),
      ),
    }),
  },
  'choices under letters': {
    files: (c) => ({
      'a.csv': table(c.people, { Who: 'name' }, choices(c.people, ['Plan A', 'Plan B', 'Plan C'])),
      'b.csv': jobLists(c),
    }),
  },
  'choices under Roman numerals, shuffled': {
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Kto: 'name' },
        [1, 2, 0].map((at) => choices(c.people, ['Wybór I', 'Wybór II', 'Wybór III'])[at]),
      ),
      'b.csv': jobLists(c),
    }),
  },
  'dream, target and safety': {
    files: (c) => ({
      'a.csv': table(c.people, { Pupil: 'name' }, choices(c.people, ['Dream', 'Target', 'Safety']).toReversed()),
      'b.csv': jobLists(c),
    }),
  },
  'a column of what to avoid': {
    unranked: true,
    length: 2,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Name: 'name' },
        choices(c.people, (n) => `Choice ${n}`),
        { 'Choice to avoid': ({ list }) => c.jobs.find(({ name }) => !list.includes(name)).name },
      ),
      'b.csv': jobSizes(c),
    }),
  },
  'one choice each': {
    sure: true,
    unranked: true,
    length: 1,
    files: (c) => ({ 'a.csv': table(c.people, { Name: 'name', Choice: ({ list }) => list[0] }), 'b.csv': jobSizes(c) }),
  },
  'least and most positions': {
    unranked: true,
    files: (c) => ({
      'a.csv': plain(c),
      'b.csv': table(c.jobs, { Course: 'name', Min: () => 1, Max: 'positions', Room: 'room' }),
    }),
  },
  'credits beside positions': {
    unranked: true,
    files: (c) => ({
      'a.csv': plain(c),
      'b.csv': table(c.jobs, {
        Seminar: 'name',
        Semester: ({ number }) => 1 + (number % 2),
        'How many can you host?': 'positions',
      }),
    }),
  },
  'positions with a unit': {
    unranked: true,
    files: (c) => ({
      'a.csv': plain(c),
      'b.csv': table(c.jobs, { Seminar: 'name', Takes: ({ positions }) => `${positions} students` }),
    }),
  },
  'positions with a total below': {
    unranked: true,
    files: (c) => ({
      'a.csv': plain(c),
      'b.csv': [...jobSizes(c), ['Total', c.jobs.reduce((sum, job) => sum + job.positions, 0)]],
    }),
  },
  'positions across a row': { unranked: true, files: (c) => ({ 'a.csv': plain(c), 'b.csv': turn(jobSizes(c)) }) },
  'positions in a row of the grid': {
    unranked: true,
    files: (c) => {
      const [titles, ...rows] = table(c.people, { Student: 'name' }, grid(c.jobs));
      return { 'a.csv': [titles, ['Capacity', ...c.jobs.map(({ positions }) => positions)], ...rows] };
    },
  },
  'a bare list of jobs': {
    sure: true,
    unranked: true,
    positions: 3,
    files: (c) => ({ 'a.csv': plain(c), 'b.csv': table(c.jobs, { Projects: 'name' }) }),
  },
  'positions in the first of three files': {
    sure: true,
    files: (c) => ({
      'c.csv': jobSizes(c, 'site', 'n'),
      'a.csv': plain(c),
      'b.csv': table(
        c.jobs,
        { site: 'name' },
        choices(c.jobs, (n) => `pick${n}`),
      ),
    }),
  },
  'a lottery number': {
    order: ({ draw }) => draw,
    files: (c) => {
      c.dice.sample(c.people, c.people.length).forEach((person, at) => (person.draw = at + 1));
      return {
        'a.csv': table(
          c.people,
          { Pupil: 'name', Year: 'year', Ticket: 'draw' },
          choices(c.people, (n) => `School ${n}`),
        ),
        'b.csv': jobSizes(c),
      };
    },
  },
  'grades in percent': {
    order: ({ grade }) => -grade,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Name: 'name', Exam: ({ grade }) => `${grade}%` },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': jobSizes(c),
    }),
  },
  'grades in a third file': {
    order: ({ grade }) => -grade,
    files: (c) => ({
      'a.csv': plain(c),
      'b.csv': jobSizes(c),
      'c.csv': table(c.people.toReversed(), { Student: 'name', GPA: 'grade' }),
    }),
  },
  'grades in a further sheet': {
    order: ({ grade }) => -grade,
    files: (c) => ({
      'm.xlsx': {
        Choices: plain(c),
        Places: jobSizes(c),
        Marks: table(c.people.toReversed(), { Student: 'name', Average: 'grade' }),
      },
    }),
  },
  'a matrix for each side': {
    positions: 2,
    files: (c) => ({
      'a.csv': table(c.people, { '': 'name' }, grid(c.jobs)),
      'b.csv': table(c.jobs, { '': 'name' }, grid(c.people)),
    }),
  },
  'two matrices that lie the same way': {
    files: (c) => ({
      'a.csv': table(c.people, { Student: 'name' }, grid(c.jobs)),
      'b.csv': turn(table(c.jobs, { Student: 'name' }, grid(c.people))),
      'c.csv': jobSizes(c),
    }),
  },
  'a grid of points, padded with dashes': {
    unranked: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Name: 'name', Year: 'year' },
        grid(c.jobs, undefined, (n) => [50, 30, 20][n - 1], '-'),
        { Total: () => 100 },
      ),
      'b.csv': jobSizes(c),
    }),
  },
  'a grid of ranks, alone': {
    unranked: true,
    positions: 2,
    length: 12,
    files: (c) => ({ 'a.csv': table(c.people, { Name: 'name', Email: 'mail' }, grid(c.jobs)) }),
  },
  'a grid with jobs down the side': {
    unranked: true,
    files: (c) => ({ 'a.csv': turn(table(c.people, { Project: 'name' }, grid(c.jobs))), 'b.csv': jobSizes(c) }),
  },
  'a grid of crosses': {
    unranked: true,
    files: (c) => {
      for (const person of c.people) person.tiers = person.list.map(() => 1);
      return {
        'a.csv': table(
          c.people,
          { Volunteer: 'name' },
          grid(c.jobs, undefined, () => 'x'),
        ),
        'b.csv': jobSizes(c),
      };
    },
  },
  'long, from a database': {
    sure: true,
    ragged: true,
    files: (c) => ({
      'a.csv': table(c.dice.sample(entries(c.people), entries(c.people).length), {
        id: (_, at) => at + 1,
        applicant: 'name',
        programme: 'choice',
        pref_order: 'rank',
        created_at: stamp,
      }),
      'b.csv': table(entries(c.jobs), { programme: 'name', applicant: 'choice', rank: 'rank' }),
      'c.csv': jobSizes(c),
    }),
  },
  'long, alone': {
    sure: true,
    named: true,
    positions: 2,
    files: (c) => ({ 'a.csv': table(entries(c.people), { Student: 'name', Project: 'choice', Preference: 'rank' }) }),
  },
  'long, in French': {
    unranked: true,
    files: (c) => ({
      'a.csv': table(entries(c.people), { Service: 'choice', Rang: 'rank', Étudiant: 'name' }),
      'b.csv': jobSizes(c, 'Service', 'Postes'),
    }),
  },
  'long, with numbers on both sides': {
    sure: true,
    ...NUMBERED,
    files: (c) => ({
      'a.csv': table(entries(c.people), { resident_id: 'name', hospital_id: 'choice', rank: 'rank' }),
      'b.csv': table(entries(c.jobs), {
        hospital_id: 'name',
        resident_id: 'choice',
        rank: 'rank',
        capacity: 'positions',
      }),
    }),
  },
  'long, in order and without ranks': {
    unranked: true,
    files: (c) => ({ 'a.csv': table(entries(c.people), { Student: 'name', Project: 'choice' }), 'b.csv': jobSizes(c) }),
  },
  'long, with each name only once': {
    files: (c) => ({
      'a.csv': table(entries(c.people), {
        Student: ({ name, rank }) => (rank === 1 ? name : ''),
        Rank: 'rank',
        Project: 'choice',
      }),
      'b.csv': jobLists(c),
    }),
  },
  'long, with both ranks in a row': {
    files: (c) => ({
      'a.csv': table(entries(c.people), {
        Candidate: 'name',
        Team: 'choice',
        'Candidate rank': 'rank',
        'Team rank': ({ name, choice }) => c.jobs.find((job) => job.name === choice).list.indexOf(name) + 1,
      }),
      'b.csv': jobSizes(c),
    }),
  },
  'long, with both sides in one table': {
    positions: 2,
    files: (c) => ({
      'a.csv': table([...entries(c.people), ...entries(c.jobs)], {
        Type: ({ mail }) => (mail ? 'student' : 'host'),
        From: 'name',
        To: 'choice',
        Rank: 'rank',
      }),
    }),
  },
  'lists in a cell, with commas in the names': {
    sure: true,
    ragged: true,
    personName: ({ family, given }) => `${family}, ${given}`,
    files: (c) => ({
      'a.csv': table(c.people, { Name: 'name', Preferences: ({ list }) => list.join(', ') }),
      'b.csv': table(c.jobs, { Ward: 'name', Posts: 'positions', Shortlist: ({ list }) => list.join(', ') }),
    }),
  },
  'numbered lines in a cell': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'a.csv': table(c.people, {
        Name: 'name',
        Wishes: ({ list }) => list.map((job, at) => `${at + 1}. ${job}`).join('\n'),
      }),
      'b.csv': jobSizes(c),
    }),
  },
  'numbers in a cell': {
    ...NUMBERED,
    files: (c) => ({
      'a.csv': table(c.people, { student: 'name', prefs: ({ list }) => list.join(' ') }),
      'b.csv': table(c.jobs, { school: 'name', seats: 'positions', priority: ({ list }) => list.join(' ') }),
    }),
  },
  'family name first in the other table': {
    personName: ({ family, given }) => `${family}, ${given}`,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { 'First name': 'given', Surname: 'family' },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': jobLists(c),
    }),
  },
  'partners by name, in Spanish': {
    language: 'es',
    files: (c) => ({
      'a.csv': table(
        coupled(c),
        { Residente: 'name', Pareja: ({ partner }) => partner?.name },
        choices(c.people, (n) => `Opción ${n}`),
      ),
      'b.csv': jobLists(c, 'Hospital', 'Plazas'),
    }),
  },
  'partners by address': {
    files: (c) => ({
      'a.csv': table(
        coupled(c),
        {
          Name: 'name',
          Email: 'mail',
          'Applying jointly?': ({ partner }) => (partner ? 'Yes' : 'No'),
          'If so, their email': ({ partner }) => partner?.mail,
        },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': jobLists(c),
    }),
  },
  'partners after a yes or no': {
    unranked: true,
    files: (c) => ({
      'a.csv': table(
        coupled(c),
        {
          Name: 'name',
          'Do you have a partner?': ({ partner }) => (partner ? 'Yes' : 'No'),
          'Who?': ({ partner }) => partner?.name,
        },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': jobSizes(c),
    }),
  },
  'partners by a shared code': {
    files: (c) => ({
      'a.csv': table(
        coupled(c),
        { Name: 'name', 'Link code': ({ partner, number }) => partner && `L${Math.ceil(number / 2)}` },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'b.csv': jobLists(c),
    }),
  },
  'a column for each person, without titles': {
    ragged: true,
    files: (c) => ({ 'a.csv': turn(plain(c).slice(1)), 'b.csv': jobLists(c) }),
  },
  'a workbook with notes, an old sheet and a caption': {
    sure: true,
    files: (c) => ({
      'm.xlsx': {
        'Read me': [['How to use this file'], ['Fill in one row each.'], ['Ask the office', 'ext. 4411']],
        Old: Object.assign(
          plain({ people: c.people.map((person) => ({ ...person, list: person.list.toReversed() })) }),
          { isHidden: true },
        ),
        Sites: jobLists(c),
        Wishes: [['Rotation wishes 2027'], ['Updated', new Date(2027, 1, 3)], [], ...plain(c)],
      },
    }),
  },
  'a workbook with one title merged over the choices': {
    sure: true,
    files: (c) => {
      const rows = [['Name', 'Preferences'], ['', 1, 2, 3], ...plain(c).slice(1)];
      rows.merges = [
        { s: { r: 0, c: 0 }, e: { r: 1, c: 0 } },
        { s: { r: 0, c: 1 }, e: { r: 0, c: 3 } },
      ];
      return { 'm.xlsx': { A: rows, B: jobLists(c) } };
    },
  },
  'a workbook with last year’s result': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'm.xlsx': {
        Allocation: table(c.people, { Student: 'name', 'Placed at': ({ list }) => list[1] }),
        Responses: plain(c),
        Sites: jobSizes(c),
      },
    }),
  },
  'a workbook with a roster': {
    sure: true,
    files: (c) => ({
      'm.xlsx': {
        Roster: table(c.people, { Name: 'name', Mail: 'mail', Year: 'year' }),
        Tabelle2: plain(c),
        Tabelle3: table(
          c.jobs,
          { Station: 'name' },
          choices(c.jobs, (n) => `Platz ${n}`),
        ),
        Tabelle4: jobSizes(c, 'Station', 'Anzahl'),
      },
    }),
  },
  'a header that is printed again on each page': {
    unranked: true,
    files: (c) => {
      const rows = plain(c);
      return { 'a.csv': rows.toSpliced(3, 0, rows[0]), 'b.csv': jobSizes(c) };
    },
  },
};
