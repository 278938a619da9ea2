// Warns of ranks without effect, blocking coalitions and irrational matches, each at its spot.
import type { ApplicantId, ContractId, JobId, OptionId } from '../market/ids';
import { halvesByContract } from '../market/index-market';
import { halvesOf, membersOf, NONE, type Market } from '../market/market';
import type { WordRange } from '../market/own-lists';
import { isImpliedOption } from '../market/ranks';
import { FREE } from '../market/rules';
import { holdersOf, vacanciesOf, type Judgement } from '../market/stability';
import { brokenSentence } from '../words/broken-rules';
import { breachSentence, coalitionSentence, unacceptableSentence } from '../words/coalitions';
import { count } from '../words/english';
import { applicantText, jobText, personText, spell, spelledOut, spelling } from '../words/names';
import { warnOfShortForms } from './couple-warnings';
import type { Spot } from './draft';
import type { Finding, Findings } from './findings';
import type { NamedMatching } from './resolve-matching';
import { contractSpot, optionSpot, wordOfOption } from './spots';

/** Lists that could not be read to their end, where a name's absence proves nothing. */
export interface PartialLists {
  readonly jobs: ReadonlySet<JobId>;
  readonly applicants: ReadonlySet<ApplicantId>;
}

/** Reports the ranks that the other side does not return. */
export function warnOfLists(market: Market, findings: Findings, partial?: PartialLists): void {
  const { optionJobs, contractPerson } = market;
  const [spelled, fixedJobs] = [spelling(market), market.rules?.fixedJobs];
  const returns = halvesByContract(market).start;
  for (let option = 0; option < market.effective.length; option++) {
    if (market.effective[option] || isImpliedOption(market, option) || wordOfOption(market, option)) continue;
    // A fixed place holds whatever the lists say.
    if (fixedJobs && fixedJobs[market.memberStart[market.applicantOfOption[option]]] !== FREE) continue;
    const [first, second] = [optionJobs[2 * option], optionJobs[2 * option + 1]];
    if ((first === NONE && second === NONE) || partial?.jobs.has(first) || partial?.jobs.has(second)) continue;
    findings.add('unacceptable-pair', optionSpot(market, option), () => unacceptableSentence(spelled, option));
  }
  warnOfShortForms(spelled, findings, {
    job: (job) => partial?.jobs.has(job) ?? false,
    applicant: (applicant) => partial?.applicants.has(applicant) ?? false,
  });
  for (let contract = 0; contract < contractPerson.length; contract++) {
    const person = contractPerson[contract];
    if (
      returns[contract] < returns[contract + 1] ||
      person === NONE ||
      partial?.applicants.has(market.applicantOfPerson[person])
    )
      continue;
    if (fixedJobs?.[person] === market.jobOfContract[contract]) continue;
    findings.add('unreturned-rank', contractSpot(market, contract), () => unreturnedSentence(spelled, contract));
  }
}

function unreturnedSentence(market: Market, contract: ContractId): string {
  const person = market.contractPerson[contract];
  const applicant = market.applicantOfPerson[person];
  const [who, job] = [personText(market, person), jobText(market, market.jobOfContract[contract])];
  const cause =
    membersOf(market, applicant).length === 1
      ? `${who} does not rank ${job}`
      : `no pair of ${applicantText(market, applicant)} puts ${who} at ${job}`;
  return `${cause}, so this rank has no effect`;
}

/** Reports each blocking coalition on its option, and a word's best one on the word. `source` tells matchings apart. */
export function warnOfCoalitions(judgement: Judgement, findings: Findings, source = ''): void {
  const { market, blocking } = judgement;
  const underWord = new Map<WordRange, OptionId[]>();
  for (const option of blocking) {
    const word = wordOfOption(market, option);
    if (word)
      underWord
        .set(word, underWord.get(word) ?? [])
        .get(word)
        ?.push(option);
  }
  for (const option of blocking) {
    const word = wordOfOption(market, option);
    const options = (word && underWord.get(word)) ?? [option];
    if (options[0] !== option) continue;
    const more =
      options.length > 1 ? `; ${count(options.length - 1, 'more pair')} of ${word?.word} would block too` : '';
    findings.add('blocking-coalition', optionSpot(market, option), () => ({
      message: coalitionSentence(spelledOut(judgement), option) + more + source,
      related: ranksBehind(spelledOut(judgement), option),
    }));
  }
}

function ranksBehind(judgement: Judgement, option: OptionId): Finding['related'] {
  const { market, heldContract, matching } = judgement;
  return halvesOf(market, option).flatMap(({ person, job, contract }) => {
    if (job === NONE) return [];
    const where = jobText(market, job);
    const ranks = [
      { at: contractSpot(market, contract), message: `${where} ranks ${personText(market, person)} here` },
    ];
    const last = holdersOf(judgement, job).at(-1);
    if (last !== undefined && heldContract[last] !== NONE && matching[person] !== job && !vacanciesOf(judgement, job)) {
      const message = `${where} ranks ${personText(market, last)}, whom it holds, lower`;
      ranks.push({ at: contractSpot(market, heldContract[last]), message });
    }
    return ranks;
  });
}

/** Reports what is wrong with a matching that the user wrote. */
export function warnOfMatching(named: NamedMatching, judgement: Judgement, findings: Findings): void {
  for (const rule of judgement.keeping?.broken ?? [])
    findings.add('broken-rule', { side: 'matching', index: named.index }, () =>
      brokenSentence(spelledOut(judgement), rule),
    );
  for (const breach of judgement.breaches) {
    const entries = membersOf(judgement.market, breach.applicant).map((person) => named.entryOfPerson[person]);
    const at: Spot = { side: 'matching', index: named.index, entry: entries.find((entry) => entry !== NONE) };
    findings.add('irrational-match', at, () => breachSentence(spelledOut(judgement), breach));
  }
  warnOfCoalitions(judgement, findings, ` (in matching ${spell(named.name)})`);
}
