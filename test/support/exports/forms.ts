// What Google Forms, Microsoft Forms and survey tools export.
import { choices, grid, jobLists, jobSizes, nth, stamp, table } from './sheets';

const yesOrNo = ({ coin }) => (coin ? 'Yes' : 'No');
const MICROSOFT = {
  ID: 'number',
  'Start time': 'time',
  'Completion time': 'time',
  Email: 'mail',
  Name: 'name',
  'Last modified time': () => '',
};

export const FORMS = {
  'Google form with consent and remarks': {
    sure: true,
    named: true,
    positions: 4,
    files: ({ people }) => ({
      'Form Responses 1.csv': table(
        people,
        { Timestamp: stamp, 'Email Address': 'mail', 'Full name': 'name', 'Student number': 'id' },
        choices(people, (n) => `Which placement is your ${nth(n)} choice?`),
        { 'Anything else we should know?': 'remark', 'I agree to the processing of my data': () => 'I agree' },
      ),
    }),
  },
  'Google form whose questions differ': {
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, 'What should we call you?': 'name' },
        choices(c.people, ['Where would you most like to go?', 'If that is full, where next?', 'And failing that?']),
        { 'Do you drive?': yesOrNo },
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google form with reasons between the choices': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        choices(c.people, ['First choice', 'Second choice', 'Third choice']).flatMap((column, at) => [
          column,
          [
            `Why did you pick choice ${at + 1}?`,
            ({ list, coin }) => (coin ? `I have always liked ${list[at]}` : 'Close to home'),
          ],
        ]),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google grid of ordinals, alone': {
    sure: true,
    unranked: true,
    positions: 3,
    files: ({ people, jobs }) => ({
      'r.csv': table(
        people,
        { Timestamp: stamp, 'Your name': 'name', 'Year of study': () => 'Final' },
        grid(
          jobs,
          (job) => `Please rank the rotations [${job}]`,
          (n) => `${nth(n)} choice`,
        ),
      ),
    }),
  },
  'Google grid with a row for each place': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, 'Your name': 'name' },
        choices(c.people, (n) => `Pick your rotations [${nth(n)}]`),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google grid of bare ordinals': {
    sure: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        grid(c.jobs, (job) => `Rotations [${job}]`, nth),
      ),
      'p.csv': jobLists(c),
    }),
  },
  'Google grid whose title says that 1 is best': {
    sure: true,
    unranked: true,
    length: 12,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        grid(c.jobs, (job) => `Rank each (1 = most preferred) [${job}]`),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google grid whose title says that 5 is best': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        grid(
          c.jobs,
          (job) => `How keen are you, from 1 (not at all) to 5 (very)? [${job}]`,
          (n) => 6 - n,
        ),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google grid of words': {
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        grid(
          c.jobs,
          (job) => `Your interest [${job}]`,
          (n) => ['Very interested', 'Interested', 'Slightly interested'][n - 1],
        ),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google grid with a word for never': {
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Name: 'name' },
        grid(
          c.jobs,
          (job) => `Your wishes [${job}]`,
          (n) => `${nth(n)} choice`,
          'Not interested',
        ),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'Google form with addresses for names': {
    sure: true,
    personName: ({ mail }) => mail,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Timestamp: stamp, Username: 'name' },
        choices(c.people, (n) => `Preference #${n}`),
      ),
      'p.csv': jobLists(c),
    }),
  },
  'Google form with only addresses, alone': {
    sure: true,
    named: true,
    positions: 2,
    personName: ({ mail }) => mail,
    files: ({ people }) => ({
      'r.csv': table(
        people,
        { Timestamp: stamp, 'Email Address': 'name' },
        choices(people, (n) => `${nth(n)} choice`),
        { Comments: 'remark' },
      ),
    }),
  },
  'Google form sent again, with a quiz score': {
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        [{ ...c.people[1], time: new Date(Date.UTC(2027, 1, 1)), list: c.people[1].list.toReversed() }, ...c.people],
        { Timestamp: stamp, 'Email Address': 'mail', Score: () => '0 / 0', Name: 'name' },
        choices(c.people, (n) => `Choice ${n}`),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'form whose options have commas, alone': {
    sure: true,
    named: true,
    positions: 2,
    jobName: ({ title, head }) => `${title}, with ${head}`,
    files: ({ people }) => ({
      'r.csv': table(
        people,
        { Timestamp: stamp, Name: 'name' },
        choices(people, (n) => `Choice ${n}`),
      ),
    }),
  },
  'form with an optional last choice': {
    sure: true,
    named: true,
    positions: 2,
    ragged: true,
    files: ({ people }) => ({
      'r.csv': table(
        people,
        { Timestamp: stamp, Name: 'name' },
        choices(people, ['Top choice', 'Second choice (optional)', 'Third choice (optional)'], 'N/A'),
      ),
    }),
  },
  'form that asks for the last placement': {
    unranked: true,
    files: (c) => ({
      'r.csv': table(
        c.people,
        { Name: 'name', 'Where were you last year?': (_, at) => c.jobs[at % 3].name },
        choices(c.people, (n) => `Wish ${n}`),
      ),
      'p.csv': jobSizes(c),
    }),
  },
  'form with first and last name, alone': {
    sure: true,
    named: true,
    positions: 2,
    files: ({ people }) => ({
      'r.csv': table(
        people,
        { Timestamp: stamp, 'Last Name': 'family', 'First Name': 'given', Homeroom: ({ coin }) => `9${'AB'[coin]}` },
        choices(people, (n) => `Elective choice ${n}`),
      ),
    }),
  },
  'Microsoft ranking question': {
    sure: true,
    length: 12,
    files: (c) => ({
      'f.xlsx': {
        Sheet1: table(c.people, MICROSOFT, {
          'Drag the rotations into your order': ({ list }) => `${list.join(';')};`,
        }),
      },
      'p.csv': jobLists(c),
    }),
  },
  'Microsoft ranking question, alone': {
    sure: true,
    named: true,
    positions: 3,
    length: 12,
    files: ({ people }) => ({
      'f.xlsx': {
        Sheet1: table(people, MICROSOFT, {
          'Please rank these': ({ list }) => `${list.join(';')};`,
          'Any comments?': 'remark',
        }),
      },
    }),
  },
  'anonymous Microsoft form': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'f.xlsx': {
        Sheet1: table(
          c.people,
          { ...MICROSOFT, Email: () => 'anonymous', Name: () => '', 'Please enter your full name': 'name' },
          choices(c.people, (n) => `Select your ${nth(n)} preference`),
        ),
        Places: jobSizes(c),
      },
    }),
  },
  'anonymous Microsoft form with Name2': {
    sure: true,
    named: true,
    positions: 2,
    files: (c) => ({
      'f.xlsx': {
        Sheet1: table(
          c.people,
          { ...MICROSOFT, Email: () => 'anonymous', Name: () => '', Name2: 'name' },
          choices(c.people, ['First choice', 'Second choice', 'Third choice']),
        ),
      },
    }),
  },
  'Microsoft Likert question': {
    sure: true,
    unranked: true,
    files: (c) => ({
      'f.xlsx': {
        Sheet1: table(
          c.people,
          MICROSOFT,
          grid(c.jobs, undefined, (n) => `Choice ${n}`),
        ),
      },
      'p.csv': jobSizes(c),
    }),
  },
  'Qualtrics with three rows of titles': {
    unranked: true,
    length: 12,
    files: (c) => {
      const [titles, ...rows] = table(
        c.people,
        {
          'Start Date': stamp,
          Progress: () => 100,
          'Duration (in seconds)': ({ id }) => 40 + (id % 300),
          'Response ID': ({ id }) => `R_${id.toString(36)}`,
          'Your name': 'name',
        },
        grid(c.jobs, (job) => `Rank the sites - ${job}`),
      );
      const codes = [
        'StartDate',
        'Progress',
        'Duration (in seconds)',
        'ResponseId',
        'Q1',
        ...c.jobs.map(({ number }) => `Q2_${number}`),
      ];
      return { 'q.csv': [codes, titles, codes.map((code) => `{"ImportId":"${code}"}`), ...rows], 'p.csv': jobSizes(c) };
    },
  },
  'survey with a question over its grid': {
    unranked: true,
    length: 12,
    files: (c) => {
      const rows = table(c.people, { 'Respondent ID': 'id', 'Your name': 'name' }, grid(c.jobs));
      return {
        's.csv': [
          ['Respondent ID', 'Your name', 'Rank the sites'],
          ['', 'Open-Ended Response', ...rows[0].slice(2)],
          ...rows.slice(1),
        ],
        'p.csv': jobSizes(c),
      };
    },
  },
  'German form': {
    sure: true,
    language: 'de',
    named: true,
    positions: 5,
    files: ({ people }) => ({
      'Antworten.csv': table(
        people,
        {
          Zeitstempel: stamp,
          Vorname: 'given',
          Nachname: 'family',
          Klasse: ({ coin, year }) => `${year + 4}${'ab'[coin]}`,
        },
        choices(people, ['Erstwunsch', 'Zweitwunsch', 'Drittwunsch']),
        { Einverstanden: () => 'Ja' },
      ),
    }),
  },
  'German grid': {
    language: 'de',
    unranked: true,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { Zeitstempel: stamp, 'Wie heißt du?': 'name' },
        grid(
          c.jobs,
          (job) => `Deine Wahl [${job}]`,
          (n) => `${n}. Wahl`,
        ),
      ),
      'k.csv': jobSizes(c, 'AG', 'Plätze'),
    }),
  },
  'Spanish form': {
    language: 'es',
    files: (c) => ({
      'r.csv': table(
        c.people,
        {
          'Marca temporal': stamp,
          'Dirección de correo electrónico': 'mail',
          Nombre: 'given',
          Apellidos: 'family',
          DNI: ({ id }) => `${id}K`,
        },
        choices(c.people, ['Primera opción', 'Segunda opción', 'Tercera opción']),
        { Observaciones: 'remark' },
      ),
      'h.csv': jobLists(c, 'Centro', 'Plazas', (n) => `Candidato ${n}`),
    }),
  },
  'French form': {
    sure: true,
    named: true,
    positions: 2,
    files: ({ people }) => ({
      'r.csv': table(
        people,
        { Horodateur: stamp, 'Adresse e-mail': 'mail', Nom: 'family', Prénom: 'given' },
        choices(people, (n) => `Vœu n°${n}`),
        { Remarques: 'remark' },
      ),
    }),
  },
  'Japanese form': {
    sure: true,
    language: 'ja',
    named: true,
    positions: 3,
    files: ({ people }) => ({
      '回答.csv': table(
        people,
        { タイムスタンプ: stamp, メールアドレス: 'mail', 学籍番号: 'id', 氏名: 'name' },
        choices(people, ['第一希望', '第二希望', '第三希望']),
        { 備考: 'remark' },
      ),
    }),
  },
  'Japanese form with grades': {
    language: 'ja',
    order: ({ grade }) => -grade,
    files: (c) => ({
      '回答.csv': table(
        c.people,
        { 学籍番号: 'id', 氏名: 'name', 成績: 'grade' },
        choices(c.people, ['第１志望', '第２志望', '第３志望']),
      ),
      '研究室.csv': jobSizes(c, '研究室', '定員'),
    }),
  },
  'Japanese name in two columns, joined without a space': {
    language: 'ja',
    personName: ({ family, given }) => family + given,
    files: (c) => ({
      'a.csv': table(
        c.people,
        { 姓: 'family', 名: 'given' },
        choices(c.people, (n) => `第${n}希望`),
      ),
      'b.csv': jobLists(c, '研究室', '定員', (n) => `${n}位`),
    }),
  },
  'a form for each side': {
    personName: ({ full }) => full,
    positions: 2,
    files: (c) => ({
      'mentees.csv': table(
        c.people,
        { Timestamp: stamp, 'Your name': 'name', Email: 'mail' },
        choices(c.people, (n) => `Mentor choice ${n}`),
      ),
      'mentors.csv': table(
        c.jobs,
        { Timestamp: () => stamp(c.people[0]), 'Your name': 'head', 'Your team': 'name' },
        choices(c.jobs, (n) => `Mentee choice ${n}`),
      ),
    }),
  },
};
