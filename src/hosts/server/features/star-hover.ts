// Says what a list's `*` stands for, and what the common order does.
import { isDeclared, type Declared } from '../../../language/assemble';
import { contains, sliceAt } from '../../../language/symbols';
import { listOf, shift, type Span } from '../../../language/syntax';
import { NONE, range, type Market } from '../../../model/market/market';
import { contractRank, jobsUnderStar, optionRank } from '../../../model/market/ranks';
import type { Rules } from '../../../model/market/rule-columns';
import { count, figure, listed, ordinal } from '../../../model/words/english';
import { applicantText, jobText, nameText, optionText, personText } from '../../../model/words/names';
import type { View } from '../open-market';

export interface Paragraph {
  readonly title: string;
  readonly detail: string;
  /** Indented lines are the items of a list. */
  readonly lines: readonly string[];
}

const MOST_TIERS = 8;
const MOST_NAMES = 10;

export function starAt({ document, market }: View, offset: number): { span: Span; paragraph: Paragraph } | undefined {
  const slice = sliceAt(document, offset);
  if (!isDeclared(slice)) return undefined;
  const { kind, name, star } = slice.declaration;
  const span = kind === 'common' ? name : star;
  if (!span || !contains(span, offset - slice.offset)) return undefined;
  const paragraph = paragraphOf(market, slice);
  const except = listOf(slice.declaration)?.except?.map(nameText);
  const leftOut = except ? [`It does not stand for ${listed(except, MOST_NAMES, 'or')}.`] : [];
  return (
    paragraph && {
      span: shift(span, slice.offset),
      paragraph: { ...paragraph, lines: [...paragraph.lines, ...leftOut] },
    }
  );
}

function paragraphOf(market: Market, { declaration: { kind }, index }: Declared): Paragraph | undefined {
  if (kind === 'common') return index === 0 ? commonOrder(market) : undefined;
  if (kind === 'job') return jobStar(market, index);
  if (kind === 'group') return market.rules && groupStar(market, market.rules, index);
  // Past the limit, which is an error, singles' lists are not spelled out.
  return market.writtenOptions && singleStar(market, index, market.writtenOptions[index]);
}

function jobStar(market: Market, job: number): Paragraph {
  const contracts = range(
    market.contractStart[job] + (market.writtenContracts?.[job] ?? 0),
    market.contractStart[job + 1],
  );
  const tiers = tierLines(
    contracts,
    (contract) => contractRank(market, contract),
    (contract) => personText(market, market.contractPerson[contract]),
  );
  const group = market.rules?.groupNames[market.rules.rankingGroup[job]];
  if (group === undefined)
    return peopleStar(market, `everyone else who ranks ${jobText(market, job)}`, contracts.length, tiers);
  const detail = `those who rank ${jobText(market, job)} and whom ${nameText(group)} ranks`;
  return peopleStar(market, detail, contracts.length, tiers, ", in the group's order");
}

function groupStar(market: Market, { groupLists, groupNames }: Rules, group: number): Paragraph | undefined {
  if (!groupLists) return undefined;
  const { start, items, ranks, written } = groupLists;
  const entries = range(start[group] + written[group], start[group + 1]);
  const tiers = tierLines(
    entries,
    (entry) => ranks?.[entry] ?? entry - start[group] + 1,
    (entry) => personText(market, items[entry]),
  );
  return peopleStar(market, `everyone else who ranks a job of ${nameText(groupNames[group])}`, entries.length, tiers);
}

function peopleStar(
  market: Market,
  detail: string,
  people: number,
  tiers: readonly string[],
  order = market.commonPeople ? ', in the common order' : people > 1 ? ', all tied' : '',
): Paragraph {
  const head = `Here that is ${count(people, 'person', 'people')}${order}:`;
  return { title: '*', detail, lines: people > 0 ? [head, ...tiers] : ['Here that is no one.'] };
}

function singleStar(market: Market, single: number, written: number): Paragraph {
  const who = applicantText(market, single);
  const options = range(market.optionStart[single] + written, market.optionStart[single + 1]);
  const tiers = tierLines(
    options,
    (option) => optionRank(market, option),
    (option) => optionText(market, option),
  );
  const refusing = jobsUnderStar(market, single) - options.length;
  const others = `${count(refusing, options.length > 0 ? 'more job does' : 'job does', options.length > 0 ? 'more jobs do' : 'jobs do')} not rank ${who}.`;
  return {
    title: '*',
    detail: `every other job, all tied for ${who}`,
    lines: [
      ...(options.length > 0
        ? [`Here that is ${count(options.length, 'job')} that would take ${who}:`, ...tiers]
        : [`Here that is no job that would take ${who}.`]),
      ...(refusing > 0 ? [others] : []),
    ],
  };
}

function commonOrder(market: Market): Paragraph {
  const { rules, writtenContracts } = market;
  const followers = range(0, market.jobNames.length).filter((job) => {
    const group = rules?.rankingGroup[job] ?? NONE;
    return ((group === NONE ? writtenContracts?.[job] : rules?.groupLists?.written[group]) ?? NONE) !== NONE;
  });
  const named = new Set(market.commonPeople);
  const omitted = range(0, market.personNames.length).filter((person) => !named.has(person));
  const lines = [
    'A job whose list ends in * ranks the rest of its applicants in this order. It declares no job.',
    followers.length > 0
      ? `Here it applies to ${listed(followers.map((job) => jobText(market, job)))}.`
      : "No job's list ends in *, so it has no effect.",
    ...(omitted.length > 0
      ? [`Left out, and so tied last: ${listed(omitted.map((person) => personText(market, person)))}.`]
      : []),
  ];
  return { title: 'job *', detail: 'the common order', lines };
}

/** A line for each of the first tiers, with its rank in the whole list. */
function tierLines(
  entries: readonly number[],
  rankOf: (entry: number) => number,
  textOf: (entry: number) => string,
): string[] {
  const tiers: number[][] = [];
  for (const entry of entries) (tiers[rankOf(entry) - rankOf(entries[0])] ??= []).push(entry);
  const lines = tiers.slice(0, MOST_TIERS).map((tier) => {
    const more = tier.length > MOST_NAMES ? ` and ${figure(tier.length - MOST_NAMES)} more` : '';
    return `  ${ordinal(rankOf(tier[0]))}: ${tier.slice(0, MOST_NAMES).map(textOf).join(' ~ ')}${more}`;
  });
  return tiers.length > MOST_TIERS ? [...lines, `  and ${count(tiers.length - MOST_TIERS, 'more tier')}`] : lines;
}
