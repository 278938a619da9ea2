import type { PersonId } from '../model/market/ids';
import type { BrokenRule } from '../model/market/keeping';
import { groupSize, jobSize, type Size } from '../model/market/limits';
import type { Market } from '../model/market/market';
import type { Rules } from '../model/market/rule-columns';
import { jobsOfGroup } from '../model/market/rules';
import { brokenName, unitText } from '../model/words/broken-rules';
import { count, figure, listed } from '../model/words/english';
import { plain } from '../model/words/marks';
import { agreeing, applicantText, heldText } from '../model/words/names';
import type { Clash } from '../solve/search-result';
import type { RuleJson, SolvedMatching } from './json';

// Rules that cannot hold together, and the least change that would do, in words and JSON.

const MOST_NAMED = 8;
const people = (number: number): string => count(number, 'person', 'people');

function sizeOf(market: Market, { side, index }: BrokenRule): Size {
  return side === 'job' ? jobSize(market, index) : groupSize(market.rules as Rules, index);
}

function subjectText(market: Market, { side, index }: BrokenRule): string {
  return side === 'applicant' ? applicantText(market, index) : unitText(market, side, index);
}

/** "Kiln needs 3 people" */
function ruleText(market: Market, rule: BrokenRule): string {
  const subject = subjectText(market, rule);
  if (rule.side === 'applicant')
    return `${subject} ${agreeing(market, rule.index, 'is', 'are')} fixed to ${heldText(market, (market.rules as Rules).fixedJobs, rule.index)}`;
  const { minimum, mayClose, positions } = sizeOf(market, rule);
  if (rule.rule === 'minimum') return `${subject} needs ${people(minimum)}${mayClose ? ' if it has anyone' : ''}`;
  return `${subject} takes at most ${people(positions)}`;
}

function changeText(market: Market, change: Clash['change'][number]): string {
  const subject = subjectText(market, change);
  if (change.rule === 'fixed') return `free ${subject} from the fixed place`;
  const { minimum, positions } = sizeOf(market, change);
  if (change.rule !== 'minimum')
    return `raise the positions of ${subject} from ${figure(positions)} to ${figure(positions + change.by)}`;
  return `lower the minimum of ${subject} from ${figure(minimum)} to ${figure(minimum - change.by)}`;
}

/** Where only minimums clash, it is mostly for want of people. */
function shortageText(market: Market, { rules }: Clash): string {
  if (rules.some(({ rule }) => rule !== 'minimum')) return '';
  const jobs = rules.flatMap(({ side, index }) => (side === 'job' ? index : jobsOfGroup(market.rules as Rules, index)));
  const wanted = new Set(jobs);
  const asking = new Set<PersonId>();
  market.optionJobs.forEach((job, half) => {
    if (wanted.has(job) && market.effective[half >> 1]) asking.add(market.contractPerson[market.optionContracts[half]]);
  });
  market.rules?.fixedJobs.forEach((job, person) => wanted.has(job) && asking.add(person));
  const needed = rules.reduce((sum, rule) => sum + sizeOf(market, rule).minimum, 0);
  if (wanted.size < jobs.length || asking.size >= needed) return ', and those who ask cannot make up those numbers';
  const which = rules.length === 1 ? 'it' : 'any of them';
  const total = rules.length === 1 ? '' : `. That is ${figure(needed)} in all`;
  const who = asking.size === 0 ? 'no one' : `only ${figure(asking.size)}`;
  return `${total}, and ${who} ${asking.size > 1 ? 'ask' : 'asks'} for ${which} and ${asking.size > 1 ? 'are' : 'is'} acceptable there`;
}

export function clashSentences(market: Market, clash: Clash): string[] {
  const rules = listed(
    clash.rules.map((rule) => ruleText(market, rule)),
    MOST_NAMED,
  );
  const changes = listed(
    clash.change.map((change) => changeText(market, change)),
    MOST_NAMED,
  );
  const lead = clash.isLeast ? 'The least change with which they can be kept' : 'A change with which they can be kept';
  return [`The rules cannot all be kept: ${rules}${shortageText(market, clash)}.`, `${lead}: ${changes}.`];
}

export function clashJson(market: Market, clash: Clash): SolvedMatching['clash'] {
  const json = (rule: BrokenRule, text: string): RuleJson => ({
    rule: rule.rule,
    name: brokenName(market, rule),
    message: plain(text),
  });
  return {
    message: plain(clashSentences(market, clash).join(' ')),
    rules: clash.rules.map((rule) => json(rule, ruleText(market, rule))),
    minimal: clash.isMinimal,
    change: clash.change.map((change) => ({ ...json(change, changeText(market, change)), by: change.by })),
    least: clash.isLeast,
  };
}
