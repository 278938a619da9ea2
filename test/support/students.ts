// A form's export of 120 students with long names, and the coordinator's own list of projects.
const GIVEN =
  'María José,Oluwaseun,Anne-Sophie,Siobhán,Krishnamurthy,Amara,Zoë,Nguyễn Văn,Søren,Łukasz,Wei,Alexandra'.split(',');
const FAMILY =
  'Fernández-Castellanos,van der Westhuizen,O’Sullivan,Abdul Rahman,Østergaard,Smith,Papadopoulou,Raghunathan,Żółć,Hughes'.split(
    ',',
  );
const TOPICS = [
  'Sensing river pollution',
  'Recognising bird song',
  'Solar kilns for timber',
  'Digitising estate maps',
  'Counting urban bees',
];
const KINDS = ['a field study', 'modelling and simulation', 'a working prototype', 'a survey'];

export const PROJECTS = TOPICS.flatMap((topic) => KINDS.map((kind) => `${topic}: ${kind}`));
export const SUPERVISORS = ['Dr Lindqvist', 'Dr Osei-Bonsu', 'Dr Venkataraman', 'Prof. Albuquerque', 'Prof. Quill'];
export const supervisorOf = (project) => SUPERVISORS[Math.floor(PROJECTS.indexOf(project) / KINDS.length)];
export const studentName = (student) => `${GIVEN[student % 12]} ${FAMILY[Math.floor(student / 12)]}`;

/** Early projects are the most wanted. */
export function responses(without = []) {
  let state = 7;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: 120 }, (_, student) => {
    const choices = new Set();
    while (choices.size < 4) choices.add(PROJECTS[Math.floor(next() ** 1.5 * PROJECTS.length)]);
    return [`u${2200000 + 37 * student}@uni.example`, studentName(student), ...choices].join();
  });
  const titles = [
    'Email Address',
    'Your full name',
    ...['first', 'second', 'third', 'fourth'].map((each) => `Your ${each} choice`),
  ];
  return [titles.join(), ...rows.filter((_, student) => !without.includes(student))].join('\n');
}
