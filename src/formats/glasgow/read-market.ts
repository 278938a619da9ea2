// Reads a market of residents and hospitals, or of students, projects and lecturers, in the Glasgow format.
import type { ListDraft, MarketDraft, Spot } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { enforceLimit } from '../../model/input/limits';
import { loadDraft, type LoadedMarket } from '../../model/input/loaded-market';
import { MarketError, problemsOf, refusal, type Place } from '../../model/input/problems';
import { excerpt, parsePositions } from '../../model/input/values';
import { count } from '../../model/words/english';

interface Line {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

interface Word {
  readonly text: string;
  readonly column: number;
}

interface Declaration extends ListDraft<string> {
  readonly name: string;
  readonly positions: number;
}

/** What a line declares. Its names are its word's first letter and a number. */
interface Kind {
  readonly own: string;
  readonly ranked: string;
  readonly hasPositions?: boolean;
}

const RESIDENT: Kind = { own: 'resident', ranked: 'hospital' };
const HOSPITAL: Kind = { own: 'hospital', ranked: 'resident', hasPositions: true };
const STUDENT: Kind = { own: 'student', ranked: 'project' };
const PROJECT: Kind = { own: 'project', ranked: 'lecturer', hasPositions: true };
const LECTURER: Kind = { own: 'lecturer', ranked: 'student', hasPositions: true };

const ID = /^\d{1,15}$/;

export function loadGlasgowMarket(file: string, text: string): LoadedMarket {
  const lines: Line[] = [];
  let line = 1;
  for (const [part] of text.matchAll(/\r\n?|\n|[^\r\n]+/g)) {
    if (part[0] === '\r' || part[0] === '\n') line++;
    else if (part.trim() !== '') enforceLimit('rows', lines.push({ file, line, text: part }), { file });
  }
  const hasZero = lines[0].text.trim() === '0';
  const sides = splitSides(lines, hasZero);
  const [person, job] = sides.group ? [STUDENT, PROJECT] : [RESIDENT, HOSPITAL];
  const errors = new Findings<Place>();
  const applicants = sides.applicant.map((each) => readDeclaration(each, person, errors));
  const jobs = sides.job.map((each) => readDeclaration(each, job, errors));
  const lecturers = sides.group?.map((each) => readDeclaration(each, LECTURER, errors));
  jobs.forEach(({ name, ranks }, index) => {
    if (lecturers && name && !(ranks.length === 1 && lecturers.some((each) => each.name === ranks[0])))
      errors.add('syntax-error', placeOf(sides.job[index]), `after its positions, ${name} needs one declared lecturer`);
  });
  if (errors.errorCount > 0) throw new MarketError(problemsOf(errors.list()));
  if (!hasZero && !lecturers && lacksPositions(applicants, jobs)) {
    const cause = `the second number of each hospital's line may be its positions or its first choice; if it is the positions, start the file with a line 0, and otherwise put a 1 before it`;
    throw refusal('doubtful-reading', placeOf(sides.job[0]), cause);
  }

  const columns = new Map<Line, number[]>();
  const locate = ({ side, index, entry }: Spot): Place => {
    const found = (side === 'job' || side === 'group' ? (sides[side] ?? []) : sides.applicant)[index];
    const ids = columns.get(found) ?? wordsOf(found).flatMap((word) => (ID.test(word.text) ? word.column : []));
    columns.set(found, ids);
    return placeOf(found, ids[entry === undefined ? 0 : entry + (side === 'applicant' ? 1 : 2)]);
  };
  return loadDraft({ jobs, applicants, matchings: [], ...(lecturers && withLecturers(jobs, lecturers)) }, locate);
}

/** Files of stable marriages look the same, but their lines go from the id straight to the list. */
function lacksPositions(residents: readonly Declaration[], hospitals: readonly Declaration[]): boolean {
  const lists = new Map(residents.map(({ name, ranks }) => [name, ranks]));
  const isFirstChoice = ({ name, positions, ranks }: Declaration): boolean =>
    !ranks.includes(`r${positions}`) && lists.get(`r${positions}`)?.includes(name) === true;
  return hospitals.length > 0 && hospitals.every(isFirstChoice);
}

/** Lecturers rank for their projects. Where none has a list, they take anyone. */
function withLecturers(
  projects: readonly Declaration[],
  lecturers: readonly Declaration[],
): Pick<MarketDraft, 'jobs' | 'groups'> {
  const haveLists = lecturers.some(({ ranks }) => ranks.length > 0);
  return {
    jobs: projects.map(({ name, positions }) => ({ name, positions, ranks: [], open: true })),
    groups: lecturers.map(({ name, positions, ranks, tiers }) => ({
      name,
      positions,
      jobs: projects.flatMap((project) => (project.ranks[0] === name ? project.name : [])),
      list: haveLists ? { ranks, tiers } : { ranks, open: true },
    })),
  };
}

function placeOf({ file, line }: Line, column = 1): Place {
  return { file, line, column };
}

function wordsOf({ text }: Line): Word[] {
  return Array.from(text.matchAll(/[():]|[^\s():]+/g), (word) => ({ text: word[0], column: word.index + 1 }));
}

/** The two numbers after the line `0` may share a line. Only they tell a resident's line from a hospital's. */
function splitSides(lines: readonly Line[], hasZero: boolean): { applicant: Line[]; job: Line[]; group?: Line[] } {
  const counts = hasZero ? [] : wordsOf(lines[0]).map(({ text }) => Number(text));
  let next = 1;
  for (; counts.length < 2; next++) {
    const line = lines.at(next);
    const words = line ? wordsOf(line) : [];
    if (!line || words.length > 2 - counts.length || !words.every(({ text }) => ID.test(text))) {
      const found = line ? `not ${excerpt(line.text.trim())}` : 'but the file ends';
      const cause = `in the Glasgow format, the number of ${counts.length ? 'hospitals' : 'residents'} comes next, ${found}`;
      throw refusal('syntax-error', placeOf(line ?? lines[next - 1]), cause);
    }
    counts.push(...words.map(({ text }) => Number(text)));
  }
  const [residents, hospitals] = counts;
  const end = next + residents + hospitals;
  if (hasZero && lines.length !== end) {
    const cause = `this announces ${count(residents, 'resident')} and ${count(hospitals, 'hospital')}, each with a line, but ${count(lines.length - next, 'line follows', 'lines follow')}`;
    throw refusal('syntax-error', placeOf(lines[1]), cause);
  }
  return {
    applicant: lines.slice(next, next + residents),
    job: lines.slice(next + residents, end),
    ...(counts.length > 2 && { group: lines.slice(end) }),
  };
}

/** Only the first fault of a line is reported. */
function readDeclaration(line: Line, { own, ranked, hasPositions }: Kind, errors: Findings<Place>): Declaration {
  const words = wordsOf(line);
  const refuse = (
    at: Word,
    cause: string,
    code: 'syntax-error' | 'invalid-positions' = 'syntax-error',
  ): Declaration => {
    errors.add(code, placeOf(line, at.column), cause);
    return { name: '', positions: 0, ranks: [] };
  };
  let next = 0;
  const takeHead = (): Word | undefined => {
    const word = words.at(next++);
    if (words.at(next)?.text === ':') next++;
    return word;
  };

  const id = takeHead() as Word;
  if (!ID.test(id.text)) return refuse(id, `expected the number of a ${own}, not ${excerpt(id.text)}`);
  const name = own[0] + Number(id.text);
  const given = hasPositions ? takeHead() : { ...id, text: '1' };
  if (!given) return refuse(id, `${name} needs its number of positions`, 'invalid-positions');
  const positions = parsePositions(given.text);
  if (typeof positions !== 'number') return refuse(given, positions.fault, 'invalid-positions');

  const [ranks, tiers]: [string[], number[]] = [[], []];
  let bracket: Word | undefined;
  for (const word of words.slice(next)) {
    if (word.text === '(') {
      if (bracket) return refuse(word, 'a tie cannot hold another tie; close the first with )');
      bracket = word;
    } else if (word.text === ')') {
      if (!bracket) return refuse(word, 'this ) closes no tie');
      if (tiers.at(-1) !== bracket.column) return refuse(bracket, 'this tie is empty');
      bracket = undefined;
    } else if (ID.test(word.text)) {
      ranks.push(ranked[0] + Number(word.text));
      tiers.push((bracket ?? word).column);
    } else {
      return refuse(word, `expected the number of a ${ranked}, not ${excerpt(word.text)}`);
    }
  }
  return bracket ? refuse(bracket, 'this tie is not closed with )') : { name, positions, ranks, tiers };
}
