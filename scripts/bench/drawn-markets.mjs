// Markets with scores or with rules, as `.match` text.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

const upTo = (count) => Array.from({ length: count }, (_, each) => each);

function dice(seed) {
  const generator = mersenne(seed);
  const fraction = () => uniformFloat64(generator);
  const between = (least, most) => least + Math.floor((most - least + 1) * fraction());
  /** So many different ones of `count`, of which the n-th is about as popular as 1 / √n. */
  const popular = (count, many) => {
    const chosen = new Set();
    while (chosen.size < many) chosen.add(Math.floor(((Math.sqrt(count + 0.25) - 0.5) * fraction() + 0.5) ** 2 - 0.25));
    return [...chosen];
  };
  return { fraction, between, popular };
}

/** The people with the highest score first, and equal scores tied. */
function byScore(people, scoreOf) {
  const scored = people
    .map((name, at) => ({ name, score: scoreOf(name, at) }))
    .sort((one, other) => other.score - one.score);
  return scored
    .map(({ name, score }, at) => (at === 0 ? name : `${score === scored[at - 1].score ? '~' : '>'} ${name}`))
    .join(' ');
}

/** People list 2 to 6 jobs of 1 to 11 positions, and each job puts its applicants on four levels, a quarter on each. */
export function scoredText(people, seed, coupleShare = 0) {
  const { fraction, between, popular } = dice(seed);
  const applicants = upTo(Math.round(people / 6.5)).map(() => []);
  const merit = upTo(people).map(fraction);
  const couples = Math.round((people * coupleShare) / 2);
  const listOf = (person, length) =>
    popular(applicants.length, length).map((job) => (applicants[job].push(person), `h${job}`));
  const lines = upTo(people - 2 * couples).map(
    (person) => `single s${person}: ${listOf(person, between(2, 6)).join(' > ')}`,
  );
  for (let first = people - 2 * couples; first < people; first += 2) {
    const length = between(2, 6);
    const [one, other] = [listOf(first, length), listOf(first + 1, length)];
    lines.push(
      `couple c${first} (s${first}, s${first + 1}): ${one.map((job, at) => `(${job}, ${other[at]})`).join(' > ')}`,
    );
  }
  const jobs = applicants.map((own, job) => {
    const order = own.map((person) => [merit[person] + fraction(), `s${person}`]).sort(([one], [other]) => one - other);
    const list = byScore(
      order.map(([, name]) => name),
      (_, at) => Math.floor((4 * at) / order.length),
    );
    return `job h${job} positions ${between(1, 11)}: ${list}`;
  });
  return `${[...jobs, ...lines].join('\n')}\n`;
}

/**
 * Students with 5 choices, and supervisors with three projects and a cap. `size` is each project's `positions`.
 * Supervisors rank no one, or go by `grades`: so many levels, or Infinity for a strict order.
 */
export function projectsText(students, seed, { projectShare, size, capOf, grades }) {
  const { fraction, between, popular } = dice(seed);
  const supervisors = Math.round((students * projectShare) / 3);
  const order = upTo(3 * supervisors)
    .map((project) => [fraction(), project])
    .sort(([one], [other]) => one - other);
  const applicants = upTo(supervisors).map(() => new Set());
  const singles = upTo(students).map((student) => {
    const projects = popular(order.length, 5).map((at) => order[at][1]);
    for (const project of projects) applicants[Math.floor(project / 3)].add(`s${student}`);
    return `single s${student}: ${projects.map((project) => `p${project}`).join(' > ')}`;
  });
  const grade = upTo(students).map(() => (grades === Infinity ? fraction() : between(1, grades ?? 1)));
  const groups = applicants.map((own, at) => {
    const list = grades ? byScore([...own], (name) => grade[name.slice(1)]) : '*';
    return `group t${at} (p${3 * at}, p${3 * at + 1}, p${3 * at + 2}) positions ${capOf(at)}: ${list}`;
  });
  const jobs = upTo(order.length).map((project) => `job p${project} positions ${size[project % size.length]}: *`);
  return `${[...jobs, ...groups, ...singles].join('\n')}\n`;
}

export const CAPS = { projectShare: 0.75, size: [2], capOf: (supervisor) => 4 + (supervisor % 2) };
/** One project in three must have a student. One that no one asks for could not, so see `withoutHopelessMinimums`. */
export const MINIMUMS = { ...CAPS, size: ['1..2', 2, 2] };
export const CLOSING = { projectShare: 0.3, size: ['0 or 3..5'], capOf: () => 12 };

/** The same market, with a minimum only on the projects that at least three students list. */
export function withoutHopelessMinimums(text) {
  const asked = new Map();
  for (const [project] of text.slice(text.indexOf('single ')).matchAll(/p\d+/g))
    asked.set(project, (asked.get(project) ?? 0) + 1);
  return text.replace(/^job (p\d+) positions 1\.\./gm, (head, project) =>
    asked.get(project) >= 3 ? head : `job ${project} positions `,
  );
}

/** Each run of `jobsARegion` jobs becomes a region, whose cap is nine tenths of the people whom it holds in `assignment`. */
export function withRegionalCaps(text, assignment, jobsARegion) {
  const held = new Map();
  for (const job of Object.values(assignment)) held.set(job, (held.get(job) ?? 0) + 1);
  const jobs = [...text.matchAll(/^job (\w+)/gm)].map(([, name]) => name);
  const regions = upTo(Math.ceil(jobs.length / jobsARegion)).map((region) => {
    const own = jobs.slice(region * jobsARegion, (region + 1) * jobsARegion);
    return `group r${region} (${own.join(', ')}) positions ${Math.floor(0.9 * own.reduce((sum, job) => sum + (held.get(job) ?? 0), 0))}\n`;
  });
  return text + regions.join('');
}
