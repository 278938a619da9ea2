// A judged matching as lines of text: its table and its verdict.
import { coupleState } from '../model/market/couple-standing';
import type { PersonId } from '../model/market/ids';
import { hasCouples, isCouple, membersOf, NONE, type Market } from '../model/market/market';
import type { Judgement } from '../model/market/stability';
import { areAllEqual } from '../model/market/standing';
import { brokenSentence } from '../model/words/broken-rules';
import { breachSentence, coalitionSentence } from '../model/words/coalitions';
import { definitionLines } from '../model/words/definition';
import { capped, indented, MOST_SHOWN } from '../model/words/english';
import { goesByMembers, shownName } from '../model/words/names';
import { couplesLines, ownChoiceText } from './couples';
import { applicantChoice, jobChoice } from './explain/outcomes';
import { ruleEffectLines } from './rule-effects';
import { tableLines } from './table';
import { placementLine, verdictLine, verdictMeaning } from './verdict';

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
  const [showsCouples, showsRanks] = [hasCouples(market), !areAllEqual(market)];
  const rows = market.personNames.map((_, person) => {
    const applicant = market.applicantOfPerson[person];
    return [
      shownName(market.personNames[person]),
      ...(showsCouples ? [coupleCell(market, person) ?? ''] : []),
      matching[person] === NONE ? '—' : shownName(market.jobNames[matching[person]]),
      applicantChoice(judgement, applicant) ?? '',
      ...(market.shortForms
        ? [
            ownChoiceText(judgement, person) ?? '',
            isCouple(market, applicant) ? coupleState(market, matching, applicant) : '',
          ]
        : []),
      ...(showsRanks ? [jobChoice(judgement, person) ?? ''] : []),
    ];
  });
  const own = market.shortForms ? ['Own choice', 'Partners'] : [];
  return tableLines(
    [
      'Person',
      ...(showsCouples ? ['Couple'] : []),
      'Job',
      'Their choice',
      ...own,
      ...(showsRanks ? ["Job's choice"] : []),
    ],
    rows,
  );
}

/** The verdict and each reason for it. */
export function verdictDetails(judgement: Judgement, most = MOST_SHOWN): string[] {
  return [
    verdictLine(judgement),
    ...indented(capped(judgement.keeping?.broken ?? [], (rule) => brokenSentence(judgement, rule))),
    ...indented(capped(judgement.breaches, (breach) => breachSentence(judgement, breach))),
    ...indented(capped(judgement.blocking, (option) => coalitionSentence(judgement, option), most)),
  ];
}

export function verdictLines(judgement: Judgement): string[] {
  return [
    ...verdictDetails(judgement),
    verdictMeaning(judgement),
    ...ruleEffectLines(judgement),
    ...definitionLines(judgement.market),
  ];
}

export function resultLines(judgement: Judgement): string[] {
  return [
    ...matchingTable(judgement),
    '',
    placementLine(judgement),
    ...couplesLines(judgement),
    ...verdictLines(judgement),
  ];
}
