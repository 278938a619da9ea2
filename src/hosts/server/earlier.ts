// The result that a late change should leave as it is, as far as it can.
import type { GivenResult } from '../../app/operations/earlier-choice';
import { Refusal } from '../../app/operations/refusal';
import type { Declared } from '../../language/assemble';
import { formerJobs } from '../../language/edits/withdrawn-comments';
import type { MatchingDraft } from '../../model/input/draft';
import { entriesOf } from '../../model/input/to-draft';
import { membersOf, NONE } from '../../model/market/market';
import type { StoredRecord } from '../../model/record/record';
import { spell } from '../../model/words/names';
import type { Placed } from './choice';
import { keptOf, latestKept } from './kept';
import type { View } from './open-market';

/** From its text, which may name whoever has gone or overfill a job. Whoever lost a withdrawn job has to move. */
export function placedInBlock({ directory, market }: View, block: Declared): Placed {
  const pairs = (block.declaration.draft as MatchingDraft).entries.flatMap(({ who, jobs }, entry) => {
    const couple = directory.couples.get(who);
    const people = couple === undefined ? [who] : membersOf(market, couple).map((person) => market.personNames[person]);
    const former = formerJobs(block, entry);
    return people.map((person, half) => ({ person, job: jobs[half] ?? former?.[half] ?? null }));
  });
  return placedOf(pairs, keptOf(block));
}

function placedOf(pairs: readonly { person: string; job: string | null }[], record?: StoredRecord): Placed {
  const jobNames = [...new Set(pairs.flatMap(({ job }) => job ?? []))];
  const ids = new Map<string | null, number>(jobNames.map((name, job) => [name, job]));
  return {
    personNames: pairs.map(({ person }) => person),
    jobNames,
    jobs: pairs.map(({ job }) => ids.get(job) ?? NONE),
    lotterySeed: record?.seed ?? undefined,
    lotteryOrder: record?.lotteryOrder,
    draw: record?.draw,
  };
}

/** The one that is given or named; or else the shown matching or, where that is the PI-Algorithm's, the kept result. */
export function earlierOf(view: View, wanted?: string | GivenResult): Placed {
  const { shown, document } = view;
  if (typeof wanted === 'object')
    return placedOf(
      entriesOf(wanted.assignment).map(({ who, jobs }) => ({ person: who, job: jobs[0] })),
      wanted.record,
    );
  if (wanted !== undefined) {
    const named = document.declared.matching.find(
      ({ declaration }) => declaration.draft.name === wanted.normalize('NFC'),
    );
    if (!named) throw new Refusal(`No matching is named ${spell(wanted)}.`);
    return placedInBlock(view, named);
  }
  const result = shown.found ?? shown.carried;
  if (result) {
    const { personNames, jobNames, jobs, lotterySeed, lotteryOrder, draw } = result;
    return { personNames, jobNames, jobs, lotterySeed, lotteryOrder, draw };
  }
  const block = shown.block ?? latestKept(document);
  if (block) return placedInBlock(view, block);
  throw new Refusal('There is no earlier result to stay close to. Use Keep This Result before you change the market.');
}
