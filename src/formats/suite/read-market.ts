// Reads a .smp file of the Stable Matching Suite.
import type { JobPair, MarketDraft, MatchingDraft, Spot } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { enforceSize, loadDraft, type LoadedMarket, type Note } from '../../model/input/loaded-market';
import type { Place } from '../../model/input/problems';
import { checkName, excerpt, parsePositions } from '../../model/input/values';
import { NONE, range } from '../../model/market/market';
import { directMarket, ofPeople, type SuiteList } from './direct-market';
import { indexOfIds, PREFIXES } from './ids';
import { namesKind, namesKindOf, readNote, type NoteKind } from './notes';
import { scanRecords, type SuiteRecord } from './records';

const SHAPES: Readonly<Record<string, { head: number; prefixes: readonly string[]; shape: string }>> = {
  r: { head: 1, prefixes: [PREFIXES.person], shape: 'r PERSON JOB…' },
  c: {
    head: 3,
    prefixes: [PREFIXES.couple, PREFIXES.person, PREFIXES.person],
    shape: 'c COUPLE PERSON PERSON JOB JOB …',
  },
  p: { head: 2, prefixes: [PREFIXES.job], shape: 'p JOB POSITIONS PERSON…' },
};

export function loadSuiteMarket(file: string, text: string, note?: Note): LoadedMarket {
  const errors = new Findings<Place>();
  const [jobs, applicants]: SuiteList[][] = [[], []];
  const matchings: (MatchingDraft & { line: number })[] = [];
  const records = scanRecords(file, text, errors, note);
  const nameLines = nameLinesOf(file, records, errors);
  for (const record of records) {
    const at = { file, line: record.line };
    if (record.letter !== '') {
      const list = listOf(record, nameLines, at, errors);
      if (list) (record.letter === 'p' ? jobs : applicants).push(list);
      continue;
    }
    const words = readNote('matching', record.comment);
    if (words === undefined) continue;
    if (words === null || words.length % 2 === 0) errors.add('syntax-error', at, 'this "matching:" comment is damaged');
    else
      matchings.push({
        name: words[0],
        entries: pairsOf(words.slice(1)).map(([who, job]) => ({ who, jobs: [job] })),
        line: at.line,
      });
  }
  const lines = { job: jobs, applicant: applicants, matching: matchings, common: jobs, group: jobs };
  const locate = ({ side, index }: Spot): Place => ({ file, line: lines[side][index].line });
  enforceSize({ jobs, applicants }, locate);
  const suiteIds = { jobs: jobs.map(({ ids }) => ids[0]), people: ofPeople(applicants, 'ids') };
  if (text.includes('# names')) reportRepeatedIds(file, jobs, applicants, errors);
  const market = errors.errorCount + matchings.length === 0 ? directMarket(jobs, applicants, suiteIds) : undefined;
  if (market) return { market, matchings: [], locate, suiteIds };
  const personNames = ofPeople(applicants, 'names');
  const jobName = namer(
    suiteIds.jobs,
    jobs.map(({ names }) => names[0]),
    PREFIXES.job,
  );
  const personName = namer(suiteIds.people, personNames, PREFIXES.person);
  return {
    ...loadDraft({ ...draftOf(jobs, applicants, jobName, personName), matchings }, locate, errors.list()),
    suiteIds,
  };
}

/** The comment lines that name records. Each says which, so that moving or deleting a line renames nobody. */
function nameLinesOf(file: string, records: SuiteRecord[], errors: Findings<Place>): Map<NoteKind, SuiteRecord> {
  const lines = new Map<NoteKind, SuiteRecord>();
  for (const record of records) {
    const kind = record.letter === '' ? namesKindOf(record.comment) : undefined;
    if (!kind) continue;
    if ((lines.get(kind) ?? record).comment === record.comment) lines.set(kind, record);
    else errors.add('duplicate-name', { file, line: record.line }, `the ${kind} are given twice`);
  }
  return lines;
}

function listOf(
  { letter, numbers, line, comment }: SuiteRecord,
  nameLines: ReadonlyMap<NoteKind, SuiteRecord>,
  at: Place,
  errors: Findings<Place>,
): SuiteList | undefined {
  if (!Object.hasOwn(SHAPES, letter)) {
    return void errors.add('syntax-error', at, `a line starts with r, c, p or #, not ${excerpt(letter)}`);
  }
  const { head, prefixes, shape } = SHAPES[letter];
  const width = letter === 'c' ? 2 : 1;
  if (numbers.length < head || numbers.lastIndexOf(NONE, head - 1) >= 0 || (numbers.length - head) % width !== 0) {
    return void errors.add(
      'syntax-error',
      at,
      `this line should read ${shape}${width === 2 ? ', with jobs in pairs' : ''}`,
    );
  }
  const ids = prefixes.map((_, index) => numbers[index]);
  const kind = namesKind(letter, ids[0]);
  const nameLine = nameLines.size > 0 ? nameLines.get(kind) : undefined;
  let names = nameLine ? readNote(kind, nameLine.comment) : readNote('names', comment);
  if (names === null || (names && (names.length !== ids.length || names.some(checkName)))) {
    errors.add('syntax-error', { ...at, line: nameLine?.line ?? line }, 'this "names:" comment is damaged');
    names = undefined;
  }
  const positions = letter === 'p' ? parsePositions(String(numbers[1])) : 0;
  if (typeof positions !== 'number') errors.add('invalid-positions', at, positions.fault);
  let ranks = numbers.subarray(head);
  const isNone = (index: number): boolean => ranks[index] === NONE && ranks[index + width - 1] === NONE;
  if (isNone(ranks.length - width)) ranks = ranks.subarray(0, -width);
  for (let index = ranks.includes(NONE) ? 0 : ranks.length; index < ranks.length; index += width) {
    if (!isNone(index)) continue;
    errors.add('misplaced-none', at, `${width === 2 ? '-1 -1' : '-1'} can only end a list`);
    ranks = ranks.subarray(0, index);
  }
  return {
    ids,
    names: names ?? ids.map((id, index) => prefixes[index] + id),
    positions: Number(numbers[1]),
    ranks,
    line,
  };
}

/** A repeated id is otherwise a repeated name, but not when a comment gives the two different names. */
function reportRepeatedIds(file: string, jobs: SuiteList[], applicants: SuiteList[], errors: Findings<Place>): void {
  for (const [lists, kind] of [
    [jobs, 'job'],
    [applicants, 'person'],
  ] as const) {
    const nameOfId = new Map<number, string>();
    for (const { ids, names, line } of lists) {
      for (let index = ids.length === 3 ? 1 : 0; index < ids.length; index++) {
        if ((nameOfId.get(ids[index]) ?? names[index]) !== names[index]) {
          errors.add('duplicate-name', { file, line }, `${kind} ${ids[index]} is declared twice`);
        }
        nameOfId.set(ids[index], names[index]);
      }
    }
  }
}

/** An undeclared id gets a name that nothing has, so that it is reported like any unknown name. */
export function namer(ids: readonly number[], names: readonly string[], prefix: string): (id: number) => string {
  const indexOf = indexOfIds(ids);
  let declared: Set<string> | undefined;
  return (id) => {
    const index = indexOf(id);
    if (index !== undefined) return names[index];
    declared ??= new Set(names);
    let name = prefix + id;
    while (declared.has(name)) name = `#${name}`;
    return name;
  };
}

function pairsOf<T>(items: ArrayLike<T>): [T, T][] {
  return range(0, items.length / 2).map((index) => [items[2 * index], items[2 * index + 1]]);
}

function draftOf(
  jobs: readonly SuiteList[],
  applicants: readonly SuiteList[],
  jobName: (id: number) => string,
  personName: (id: number) => string,
): Omit<MarketDraft, 'matchings'> {
  const jobOrNone = (id: number): string | null => (id === NONE ? null : jobName(id));
  return {
    jobs: jobs.map(({ names, positions, ranks }) => ({
      name: names[0],
      positions,
      ranks: Array.from(ranks, personName),
    })),
    applicants: applicants.map(({ names: [name, first, second], ids, ranks }) =>
      ids.length === 1
        ? { name, ranks: Array.from(ranks, jobName) }
        : {
            name,
            members: [first, second],
            ranks: pairsOf(ranks).map(([one, other]): JobPair => [jobOrNone(one), jobOrNone(other)]),
          },
    ),
  };
}
