// Makes a couple's list of pairs from the partners' own lists.
import type { JobPair, ListDraft } from './draft';

export type CoupleWord = 'together' | 'apart' | 'alone';

/** Pairs go by the sum of the two ranks, then by the worse, then by the first partner's. `areNear` is for two jobs. */
export function jointList(
  own: readonly [ListDraft<string>, ListDraft<string>],
  words: readonly CoupleWord[],
  areNear: (one: string, other: string) => boolean,
): ListDraft<JobPair> {
  const [first, second] = own.map(({ ranks, tiers }) => {
    let rank = 0;
    return ranks.map((job, entry) => ({ job, rank: tiers && tiers[entry] === tiers[entry - 1] ? rank : ++rank }));
  });
  const both = first.flatMap((one) =>
    second.map((other) => ({
      pair: [one.job, other.job] as JobPair,
      word: one.job === other.job || areNear(one.job, other.job) ? 'together' : 'apart',
      key: [one.rank + other.rank, Math.max(one.rank, other.rank), one.rank],
    })),
  );
  const alone = [first, second].flatMap((list, half) =>
    list.map(({ job, rank }) => ({
      pair: (half === 0 ? [job, null] : [null, job]) as JobPair,
      word: 'alone',
      key: [rank, half, 0],
    })),
  );
  const entries = words.flatMap((word) =>
    [...both, ...alone]
      .filter((each) => each.word === word)
      .sort(({ key: one }, { key: other }) => one[0] - other[0] || one[1] - other[1] || one[2] - other[2]),
  );
  const labels = entries.map(({ word, key }) => `${word} ${key.join()}`);
  let tier = 0;
  return {
    ranks: entries.map(({ pair }) => pair),
    tiers: labels.map((label, entry) => (label === labels[entry - 1] ? tier : ++tier)),
  };
}
