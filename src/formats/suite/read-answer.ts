import type { EntryDraft } from '../../input/draft';
import { Findings } from '../../input/findings';
import { type LoadedMarket, loadMatching } from '../../input/loaded-market';
import type { Place } from '../../input/problems';
import type { NamedMatching } from '../../input/resolve-matching';
import { NONE } from '../../market/market';
import { PREFIXES, suiteIdsOf } from './ids';
import { namer } from './read-market';
import { scanRecords } from './records';

export function isSuiteAnswer(text: string): boolean {
  return /^m[ \t]+\d+[ \t]*$/m.test(text.slice(0, 10_000));
}

/** An answer's numbers are those of the market's `.smp` file, or those that converting it to one would give. */
export function loadSuiteAnswer(file: string, text: string, { market, suiteIds }: LoadedMarket): NamedMatching {
  const ids = suiteIds ?? suiteIdsOf(market);
  const jobName = namer(ids.jobs, market.jobNames, PREFIXES.job);
  const personName = namer(ids.people, market.personNames, PREFIXES.person);
  const errors = new Findings<Place>();
  const entries: (EntryDraft & { line: number })[] = [];
  for (const { letter, numbers, line } of scanRecords(file, text, errors)) {
    if (letter === 'r' && numbers.length === 2) {
      entries.push({ who: personName(numbers[0]), jobs: [numbers[1] === NONE ? null : jobName(numbers[1])], line });
    } else if (letter === 'm' && numbers[0] === 0) {
      errors.add(
        'unreadable-file',
        { file, line },
        'm 0 says that the solver found no matching, so there is none to check',
      );
    } else if (letter !== '' && !(letter === 'm' && numbers[0] === 1 && entries.length === 0)) {
      errors.add('syntax-error', { file, line }, 'an answer has one line m 1, then lines r PERSON JOB');
    }
  }
  const locate = ({ entry }: { entry?: number }): Place => ({ file, line: entries[entry ?? NONE]?.line });
  return loadMatching(market, { name: file, entries }, locate, errors.list());
}
