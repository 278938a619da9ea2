// A judged matching as lines of text: its table and its verdict.
import { hasCouples, isCouple, NONE } from '../market/market';
import type { Judgement } from '../market/stability';
import { breachSentence, coalitionSentence } from './coalitions';
import { definitionLines } from './definition';
import { figure } from './english';
import { applicantText, jobText, personText } from './names';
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

/** One row a person. */
export function matchingTable(judgement: Judgement): string[] {
  const { market, matching } = judgement;
  const showsCouples = hasCouples(market);
  const rows = market.personNames.map((_, person) => {
    const applicant = market.applicantOfPerson[person];
    return [
      personText(market, person),
      ...(showsCouples ? [isCouple(market, applicant) ? applicantText(market, applicant) : ''] : []),
      matching[person] === NONE ? '—' : jobText(market, matching[person]),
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
