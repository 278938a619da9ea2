// Reads a market of residents and hospitals with ties, in the Glasgow format.
import type { ListDraft, Spot } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { enforceLimit } from '../../model/input/limits';
import { loadDraft, type LoadedMarket } from '../../model/input/loaded-market';
import { MarketError, type Place, problemsOf, refusal } from '../../model/input/problems';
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

const ID = /^\d{1,15}$/;

export function loadGlasgowMarket(file: string, text: string): LoadedMarket {
  const lines: Line[] = [];
  let line = 1;
  for (const [part] of text.matchAll(/\r\n?|\n|[^\r\n]+/g)) {
    if (part[0] === '\r' || part[0] === '\n') line++;
    else if (part.trim() !== '') enforceLimit('rows', lines.push({ file, line, text: part }), { file });
  }
  const sides = splitSides(lines);
  const errors = new Findings<Place>();
  const applicants = sides.applicant.map((each) => readDeclaration(each, false, errors));
  const jobs = sides.job.map((each) => readDeclaration(each, true, errors));
  if (errors.errorCount > 0) throw new MarketError(problemsOf(errors.list()));

  const columns = new Map<Line, number[]>();
  const locate = ({ side, index, entry }: Spot): Place => {
    const found = sides[side === 'job' ? 'job' : 'applicant'][index];
    const ids = columns.get(found) ?? wordsOf(found).flatMap((word) => (ID.test(word.text) ? word.column : []));
    columns.set(found, ids);
    return placeOf(found, ids[entry === undefined ? 0 : entry + (side === 'job' ? 2 : 1)]);
  };
  return loadDraft({ jobs, applicants, matchings: [] }, locate);
}

function placeOf({ file, line }: Line, column = 1): Place {
  return { file, line, column };
}

function wordsOf({ text }: Line): Word[] {
  return Array.from(text.matchAll(/[():]|[^\s():]+/g), (word) => ({ text: word[0], column: word.index + 1 }));
}

/** The two numbers after the line `0` may share a line. Only they tell a resident's line from a hospital's. */
function splitSides(lines: readonly Line[]): Record<'applicant' | 'job', Line[]> {
  const counts: number[] = [];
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
  if (lines.length - next !== residents + hospitals) {
    const cause = `this announces ${count(residents, 'resident')} and ${count(hospitals, 'hospital')}, each with a line, but ${count(lines.length - next, 'line follows', 'lines follow')}`;
    throw refusal('syntax-error', placeOf(lines[1]), cause);
  }
  return { applicant: lines.slice(next, next + residents), job: lines.slice(next + residents) };
}

/** Only the first fault of a line is reported. */
function readDeclaration(line: Line, isHospital: boolean, errors: Findings<Place>): Declaration {
  const [own, ranked] = isHospital ? ['h', 'r'] : ['r', 'h'];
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
  if (!ID.test(id.text))
    return refuse(id, `expected the number of a ${isHospital ? 'hospital' : 'resident'}, not ${excerpt(id.text)}`);
  const name = own + Number(id.text);
  const given = isHospital ? takeHead() : { ...id, text: '1' };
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
      ranks.push(ranked + Number(word.text));
      tiers.push((bracket ?? word).column);
    } else {
      return refuse(
        word,
        `expected the number of a ${isHospital ? 'resident' : 'hospital'}, not ${excerpt(word.text)}`,
      );
    }
  }
  return bracket ? refuse(bracket, 'this tie is not closed with )') : { name, positions, ranks, tiers };
}
