import { movesBetween } from '../analysis/moves';
import { judge } from '../market/stability';
import { count } from './english';
import { type JudgedMatching, judgementJson } from './json';
import { moveLine } from './moves';
import { indented, matchingTable } from './result';
import type { Enumeration } from './solution';
import { verdictLine } from './verdict';

export function enumerationSentence({ matchings, semiStable, complete, stopped }: Enumeration): string {
  const kind = semiStable ? 'semi-stable matching' : 'stable matching';
  if (complete)
    return matchings.length === 0 ? `No ${kind} exists.` : `The market has ${count(matchings.length, kind)}.`;
  const found = `Found ${count(matchings.length, kind)}`;
  return stopped
    ? `${found}. There may be more: the search ended because ${stopped}.`
    : `${found}, the limit. There are more.`;
}

/** The first matching in full, and the others by how they differ from it. */
export function enumerationLines(enumeration: Enumeration): string[] {
  const { market, matchings } = enumeration;
  const lines = matchings.flatMap((matching, index) => {
    const judgement = judge(market, matching);
    const title = `Matching ${index + 1}: ${verdictLine(judgement)}`;
    if (index === 0) return [title, ...indented(matchingTable(judgement)), ''];
    const moves = movesBetween({ market, matching: matchings[0] }, judgement).map((move) => moveLine(market, move));
    return [`${title}. Compared with matching 1:`, ...indented(moves), ''];
  });
  return [...lines, enumerationSentence(enumeration)];
}

export interface MatchingList {
  /** Whether there are no others. */
  complete: boolean;
  matchings: JudgedMatching[];
}

export function enumerationJson({ market, matchings, complete }: Enumeration): MatchingList {
  return { complete, matchings: matchings.map((matching) => judgementJson(judge(market, matching))) };
}
