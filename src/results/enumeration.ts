// A list of stable or semi-stable matchings, as text and JSON.
import type { Market, Matching } from '../model/market/market';
import { movesBetween } from '../model/market/moves';
import { hasTies } from '../model/market/ranks';
import { judge, type Judgement } from '../model/market/stability';
import { definitionJson, definitionName, definitionOf } from '../model/words/definition';
import { count, indented } from '../model/words/english';
import { classKey } from '../paper/theory/lattice';
import { judgementJson, type MatchingList } from './json';
import { moveLine } from './moves';
import { classJson, classLines } from './paper/lattice';
import { matchingTable } from './result';
import { verdictLine } from './verdict';

export function enumerationSentence({ market, matchings, semiStable, complete, stopped }: Enumeration): string {
  const kind = semiStable ? 'semi-stable matching' : 'stable matching';
  const under = definitionOf(market) && !semiStable ? ` under the ${definitionName(market.stability)}` : '';
  if (complete)
    return matchings.length === 0
      ? `No ${kind} exists${under}.`
      : `The market has ${count(matchings.length, kind)}${under}.`;
  const found = `Found ${count(matchings.length, kind)}${under}`;
  return stopped
    ? `${found}. There may be more: the search ended because ${stopped}.`
    : `${found}, the limit. There are more.`;
}

/** The first matching in full, and the others by how they differ from it. */
export function matchingSeries(
  market: Market,
  matchings: readonly Matching[],
  titleOf: (index: number) => string,
): string[] {
  return matchings.flatMap((matching, index) => {
    const judgement = judge(market, matching);
    const title = `${titleOf(index)}: ${verdictLine(judgement)}`;
    if (index === 0) return [title, ...indented(matchingTable(judgement)), ''];
    const moves = movesBetween({ market, matching: matchings[0] }, judgement).map((move) => moveLine(market, move));
    return [`${title}. Compared with the first:`, ...indented(moves), ''];
  });
}

/** The theorems on classes need strict lists. */
function hasClasses({ market, semiStable }: Enumeration): boolean {
  return semiStable && !hasTies(market);
}

/** Each matching's class, numbered from 1, and a member of each. A class is listed from its best for people down. */
function classesOf(enumeration: Enumeration): { numbers: number[]; members: Judgement[] } {
  const { market, matchings } = enumeration;
  const keys = hasClasses(enumeration) ? matchings.map((matching) => classKey(market, matching)) : [];
  const numberOf = new Map([...new Set(keys)].map((key, index) => [key, index + 1]));
  return {
    numbers: keys.map((key) => numberOf.get(key) as number),
    members: [...numberOf.keys()].map((key) => judge(market, matchings[keys.indexOf(key)])),
  };
}

export function enumerationLines(enumeration: Enumeration): string[] {
  const { market, matchings, semiStable, complete } = enumeration;
  const { numbers, members } = classesOf(enumeration);
  const classes = members.flatMap((member, index) => {
    const ends = complete
      ? [
          `Best for people: matching ${numbers.indexOf(index + 1) + 1}. Best for jobs: matching ${numbers.lastIndexOf(index + 1) + 1}.`,
        ]
      : [];
    const size = count(numbers.filter((number) => number === index + 1).length, 'matching');
    return [
      `Class ${index + 1}, with ${complete ? '' : 'at least '}${size}`,
      ...indented([...classLines(member), ...ends]),
      '',
    ];
  });
  const title = (index: number): string =>
    `Matching ${index + 1}${hasClasses(enumeration) ? `, in class ${numbers[index]}` : ''}`;
  const unclassed =
    semiStable && hasTies(market)
      ? ['Classes need strict lists. To see them, break the ties by a lottery (--break-ties SEED).']
      : [];
  return [...matchingSeries(market, matchings, title), ...classes, enumerationSentence(enumeration), ...unclassed];
}

export function enumerationJson(enumeration: Enumeration): MatchingList {
  const { market, matchings, complete } = enumeration;
  const { numbers, members } = classesOf(enumeration);
  return {
    complete,
    ...definitionJson(market),
    matchings: matchings.map((matching, index) => ({
      ...judgementJson(judge(market, matching)),
      ...(hasClasses(enumeration) && { class: numbers[index] }),
    })),
    ...(hasClasses(enumeration) && {
      classes: members.map((member, index) => ({ class: index + 1, ...classJson(member) })),
    }),
  };
}

export interface Enumeration {
  readonly market: Market;
  readonly semiStable: boolean;
  readonly matchings: readonly Matching[];
  readonly complete: boolean;
  readonly stopped?: string;
}
