// What a market means, as sorted lines that are equal just when two markets are.
import { toDraft } from '../../../src/model/input/to-draft';

/**
 * `*` is spelled out. The order within a tier, of declarations and of partners does not count, nor does a couple's name.
 * An entry that the other side does not return counts as written.
 */
export function meaningOf(market) {
  const { jobs, applicants, groups = [] } = toDraft({ market, matchings: [] }, true);
  const sizeOf = ({ mayClose, minimum, positions }) =>
    `positions ${mayClose ? '0 or ' : ''}${minimum ? `${minimum}..` : ''}${positions}`;
  return [
    ...jobs.map((job) => `job ${JSON.stringify(job.name)} ${sizeOf(job)}: ${listText(job)}`),
    ...groups.map(
      (group) =>
        `group ${JSON.stringify([group.name, ...group.jobs.toSorted()])} ${sizeOf(group)}: ${group.list && listText(group.list)}`,
    ),
    ...applicants.map(applicantLine),
  ].sort();
}

function applicantLine({ name, members, ranks, tiers, fixed }) {
  if (!members) return `single ${JSON.stringify(name)}${fixed ? ` = ${fixed}` : ''}: ${listText({ ranks, tiers })}`;
  const inOrder = (pair) => (members[0] < members[1] ? pair : pair.toReversed());
  return `couple ${JSON.stringify(inOrder(members))}: ${listText({ ranks: ranks.map(inOrder), tiers })}`;
}

function listText({ ranks, tiers }) {
  const groups = [];
  ranks.forEach((entry, at) => {
    if (at === 0 || !tiers || tiers[at] !== tiers[at - 1]) groups.push([]);
    groups.at(-1).push(JSON.stringify(entry));
  });
  return groups.map((group) => group.sort().join(' ~ ')).join(' > ');
}
