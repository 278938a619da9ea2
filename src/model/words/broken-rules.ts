import type { BrokenRule, Keeping } from '../market/keeping';
import { groupSize, jobSize } from '../market/limits';
import { membersOf, NONE, type Market } from '../market/market';
import type { Rules } from '../market/rule-columns';
import type { Judgement } from '../market/stability';
import { capitalized, count, figure } from './english';
import { agreeing, applicantText, groupText, heldText, jobText } from './names';

// Sentences on the rules that a matching breaks.

/** "Kiln", or "group Quill". */
export function unitText(market: Market, side: 'job' | 'group', index: number): string {
  return side === 'job' ? jobText(market, index) : `group ${groupText(market, index)}`;
}

export function brokenName({ jobNames, applicantNames, rules }: Market, { side, index }: BrokenRule): string {
  return (side === 'job' ? jobNames : side === 'applicant' ? applicantNames : (rules as Rules).groupNames)[index];
}

const people = (number: number): string => (number === 0 ? 'no one' : count(number, 'person', 'people'));

export function brokenSentence({ market, matching, keeping }: Judgement, { rule, side, index }: BrokenRule): string {
  const rules = market.rules as Rules;
  if (side === 'applicant') {
    const [who, is] = [applicantText(market, index), agreeing(market, index, 'is', 'are')];
    const held = membersOf(market, index).some((person) => matching[person] !== NONE);
    return `${who} ${is} fixed to ${heldText(market, rules.fixedJobs, index)}, but ${is} ${held ? `at ${heldText(market, matching, index)}` : 'unmatched'}.`;
  }
  const { sizes, loads } = keeping as Keeping;
  const [size, held] =
    side === 'job' ? [jobSize(market, index), sizes[index]] : [groupSize(rules, index), loads[index]];
  const has = `${side === 'job' ? unitText(market, side, index) : capitalized(unitText(market, side, index))} has ${people(held)}`;
  if (rule !== 'minimum') return `${has}, but only ${count(size.positions, 'position')}.`;
  return `${has}, but needs at least ${figure(size.minimum)}${size.mayClose ? ', or no one' : ''}.`;
}
