// A judged matching as lines of text: its table and its verdict.
import type { PersonId } from '../market/ids';
import { hasCouples, isCouple, type Market, membersOf, NONE } from '../market/market';
import type { Judgement } from '../market/stability';
import { breachSentence, coalitionSentence } from './coalitions';
import { definitionLines } from './definition';
import { figure } from './english';
import { goesByMembers, shownName } from './names';
import { applicantChoice, jobChoice } from './outcomes';
import { tableLines } from './table';
import { placementLine, VERDICT_MEANINGS, verdictLine } from './verdict';

/** Past this many of a kind, a listing for people says how many more there are. JSON is never cut. */
export const MOST_SHOWN = 1000;

export function capped<T>(items: readonly T[], line: (item: T) => string, most = MOST_SHOWN): string[] {
  const lines = items.slice(0, most).map(line);
  if (items.length > most) lines.push(`… and ${figure(items.length - most)} more`);
  return lines;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? line : `  ${line}`));
}

/** For a person's row: their couple's name or, if it has none of its own, their partner. */
export function coupleCell(market: Market, person: PersonId): string | undefined {
  const applicant = market.applicantOfPerson[person];
  if (!isCouple(market, applicant)) return undefined;
  if (!goesByMembers(market, applicant)) return shownName(market.applicantNames[applicant]);
  const [first, second] = membersOf(market, applicant);
  return `with ${shownName(market.personNames[person === first ? second : first])}`;
}

/** One row a person. Its columns set the names off. */
export function matchingTable(judgement: Judgement): string[] {
  const { market, matching } = judgement;
  const showsCouples = hasCouples(market);
  const rows = market.personNames.map((_, person) => {
    const applicant = market.applicantOfPerson[person];
    return [
      shownName(market.personNames[person]),
      ...(showsCouples ? [coupleCell(market, person) ?? ''] : []),
      matching[person] === NONE ? '—' : shownName(market.jobNames[matching[person]]),
      applicantChoice(judgement, applicant) ?? '',
      jobChoice(judgement, person) ?? '',
    ];
  });
  return tableLines(['Person', ...(showsCouples ? ['Couple'] : []), 'Job', 'Their choice', "Job's choice"], rows);
}

/** The verdict and each reason for it. */
export function verdictDetails(judgement: Judgement, most = MOST_SHOWN): string[] {
  return [
    verdictLine(judgement),
    ...indented(capped(judgement.breaches, (breach) => breachSentence(judgement, breach))),
    ...indented(capped(judgement.blocking, (option) => coalitionSentence(judgement, option), most)),
  ];
}

export function verdictLines(judgement: Judgement): string[] {
  return [...verdictDetails(judgement), VERDICT_MEANINGS[judgement.verdict], ...definitionLines(judgement.market)];
}

export function resultLines(judgement: Judgement): string[] {
  return [...matchingTable(judgement), '', placementLine(judgement), ...verdictLines(judgement)];
}
