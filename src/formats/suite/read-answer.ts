// Recognises and reads an answer of the Stable Matching Suite.
import type { EntryDraft } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { type LoadedMarket, loadMatching, type Note, type SuiteIds } from '../../model/input/loaded-market';
import { type Place, refusal } from '../../model/input/problems';
import type { NamedMatching } from '../../model/input/resolve-matching';
import { NONE } from '../../model/market/market';
import { indexOfIds, numberingsOf, PREFIXES } from './ids';
import { namer } from './read-market';
import { scanRecords, type SuiteRecord } from './records';

/** An answer's line, or else any line that the suite would not skip. */
const FIRST_LINE = /^(?:([ \t]*(?:m|r[ \t]+\d+)[ \t]+-?\d+[ \t]*(?:#|$))|[^\s#])/m;

/** Whether a file that should hold a matching is an answer, perhaps an empty one. */
export function isSuiteAnswer(text: string): boolean {
  const first = FIRST_LINE.exec(text);
  if (first) return first[1] !== undefined || /^m +\d+ *$/m.test(text);
  const lines = text.match(/\S.*/g) ?? [];
  // Rows like `#1,Ward` are a table without a header.
  const isTable = lines.length > 0 && lines.every((line) => /^#[^,;\t|]*[,;\t|][^,;\t|]*$/.test(line));
  return !isTable && lines.every((line) => line.startsWith('#'));
}

/** An answer's numbers are those of the market's `.smp` file, or those that converting it to one gives. */
export function loadSuiteAnswer(file: string, text: string, loaded: LoadedMarket, note?: Note): NamedMatching {
  const { market } = loaded;
  const errors = new Findings<Place>();
  const records = scanRecords(file, text, errors, note).filter(({ letter }) => letter !== '');
  if (records.length + errors.errorCount === 0) {
    const cause = 'an empty answer says that the solver found no matching, so there is none to check';
    throw refusal('unreadable-file', { file, line: 1 }, cause);
  }
  const placements: SuiteRecord[] = [];
  for (const record of records) {
    const { letter, numbers, line } = record;
    if (letter === 'r' && numbers.length === 2) {
      placements.push(record);
    } else if (letter === 'm' && numbers[0] === 0) {
      const cause = 'm 0 says that the solver found no matching, so there is none to check';
      errors.add('unreadable-file', { file, line }, cause);
    } else if (!(letter === 'm' && numbers[0] === 1 && placements.length === 0)) {
      errors.add('syntax-error', { file, line }, 'an answer has one line m 1, or none, then lines r PERSON JOB');
    }
  }
  const ids = bestFit(numberingsOf(loaded), placements);
  const jobName = namer(ids.jobs, market.jobNames, PREFIXES.job);
  const personName = namer(ids.people, market.personNames, PREFIXES.person);
  const entries = placements.map(({ numbers: [person, job] }): EntryDraft => ({
    who: personName(person),
    jobs: [job === NONE ? null : jobName(job)],
  }));
  const locate = ({ entry }: { entry?: number }): Place => ({ file, line: placements[entry ?? NONE]?.line });
  return loadMatching(market, { name: file, entries }, locate, errors.list());
}

/** The numbering that leaves the fewest lines unexplained. An answer that mixes two is refused under either. */
function bestFit(numberings: readonly SuiteIds[], placements: readonly SuiteRecord[]): SuiteIds {
  const misfits = numberings.map(({ people, jobs }) => {
    const [personOf, jobOf] = [people, jobs].map(indexOfIds);
    return placements.filter(
      ({ numbers: [person, job] }) => personOf(person) === undefined || (job !== NONE && jobOf(job) === undefined),
    ).length;
  });
  return numberings[misfits.indexOf(Math.min(...misfits))];
}
