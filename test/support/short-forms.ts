// Random markets whose couples have own lists, each with its pairs as a naive reading of the words gives them.
const tiered = (random, items, tieChance) => {
  let rank = 0;
  return items.map((item, at) => ({ item, rank: at > 0 && random.below(100) < tieChance ? rank : ++rank }));
};
const joined = (list) =>
  list.map(({ item, rank }, at) => (at === 0 ? '' : list[at - 1].rank === rank ? ' ~ ' : ' > ') + item).join('');
const some = (random, items, least = 0) =>
  random.shuffle([...items]).slice(0, least + random.below(items.length + 1 - least));

function naivePairs(word, [firsts, seconds], groups) {
  const isTogether = (one, other) => one === other || groups.some((jobs) => jobs.includes(one) && jobs.includes(other));
  const keyed =
    word === 'alone'
      ? [
          ...firsts.map(({ item, rank }) => ({ item: `(${item}, none)`, key: [rank, 0, 0] })),
          ...seconds.map(({ item, rank }) => ({ item: `(none, ${item})`, key: [rank, 1, 0] })),
        ]
      : firsts.flatMap((one) =>
          seconds
            .filter((other) => isTogether(one.item, other.item) === (word === 'together'))
            .map((other) => ({
              item: `(${one.item}, ${other.item})`,
              key: [one.rank + other.rank, Math.max(one.rank, other.rank), one.rank],
            })),
        );
  keyed.sort(({ key: one }, { key: other }) => one[0] - other[0] || one[1] - other[1] || one[2] - other[2]);
  return keyed.map(({ item, key }) => ({ item, rank: word + key }));
}

export function shortAndSpelled(random) {
  const tieChance = [0, 0, 30][random.below(3)];
  const jobs = ['h', 'k', 'together', 'm', 'n'].slice(0, 2 + random.below(4));
  const groups = Array.from({ length: random.below(3) }, () => some(random, jobs, 1));
  const couples = Array.from({ length: 1 + random.below(2) }, (_, at) => at);
  const people = ['s', 't', ...couples.flatMap((at) => [`a${at}`, `b${at}`])];
  const listOf = (items, least) => tiered(random, some(random, items, least), tieChance);
  const common = [
    ...jobs.map(
      (job) =>
        `job ${job} positions ${1 + random.below(2)}: ${joined(listOf(people, 3))}${random.below(100) < tieChance ? ' > *' : ''}`,
    ),
    ...groups.map((group, at) => `group g${at} (${group.join(', ')})`),
    ...['s', 't'].map((single) => `single ${single}: ${joined(listOf(jobs))}`),
  ];
  const forms = couples.map((at) => {
    const own = [listOf(jobs), listOf(jobs)];
    const anyPair = () => `(${jobs[random.below(jobs.length)]}, ${[...jobs, 'none'][random.below(jobs.length + 1)]})`;
    const written = [...new Set(Array.from({ length: random.below(4) }, anyPair))];
    let tier = 0;
    const items = random
      .shuffle([...written, ...some(random, ['together', 'apart', 'alone'])])
      .map((item, place, all) => {
        const isTied = item[0] === '(' && all[place - 1]?.[0] === '(' && random.below(100) < tieChance;
        return { item, rank: isTied ? tier : ++tier };
      });
    const pairs = items.flatMap((each) =>
      each.item[0] === '(' ? each : naivePairs(each.item, own, groups).filter(({ item }) => !written.includes(item)),
    );
    return [
      `couple c${at} (a${at}: ${joined(own[0])}, b${at}: ${joined(own[1])}): ${joined(items)}`,
      `couple c${at} (a${at}, b${at}): ${joined(pairs)}`,
    ];
  });
  const [short, spelled] = [0, 1].map((form) => `${[...common, ...forms.map((each) => each[form])].join('\n')}\n`);
  return { short, spelled };
}
