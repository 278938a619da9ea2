// The paragraphs that end a private letter: how to read its refusals, and how equal claims were settled.
import { NONE, type Market } from '../../model/market/market';
import { hasFixed } from '../../model/market/rules';
import { areAllEqual } from '../../model/market/standing';
import { nameText } from '../../model/words/names';
import type { NamedObjective } from '../../solve/goals/goals';
import type { Draw } from '../explain/drawn';

/** What a market's jobs do with their applicants. To list some and not others is to rank. */
export type Choosing = 'ranks' | 'excepts' | 'takes-all';

const knownChoosing = new WeakMap<Market, Choosing>();

export function choosingOf(market: Market): Choosing {
  const choosing = knownChoosing.get(market) ?? findChoosing(market);
  knownChoosing.set(market, choosing);
  return choosing;
}

function findChoosing(market: Market): Choosing {
  const { optionJobs, optionContracts, writtenContracts } = market;
  if (!areAllEqual(market)) return 'ranks';
  const refusing = optionJobs.filter((job, half) => job !== NONE && optionContracts[half] === NONE);
  if (refusing.some((job) => (writtenContracts?.[job] ?? NONE) === NONE)) return 'ranks';
  return refusing.length > 0 ? 'excepts' : 'takes-all';
}

/** Follows "no room left". "At least as highly" is true with ties and without, whatever settled them. */
export function aheadText(market: Market, than = ''): string {
  if (choosingOf(market) !== 'ranks') return '';
  return ` after applicants who were ranked at least as highly${than}${orAgreed(market)}`;
}

const knownFixed = new WeakMap<Market, boolean>();

export function orAgreed(market: Market): string {
  if (!knownFixed.has(market)) knownFixed.set(market, hasFixed(market));
  return knownFixed.get(market) ? ' or whose places were agreed beforehand' : '';
}

export function refusalsParagraph(market: Market): string {
  const lead = 'Where a place could not be offered,';
  switch (choosingOf(market)) {
    case 'takes-all':
      return `${lead} there was no room left. No applicant was put above another.`;
    case 'excepts':
      return `${lead} either there was no room left, or it was not open to you. No applicant was put above another.`;
    case 'ranks':
      return (
        `${lead} either there was no room left${aheadText(market)}, or the application was not among those ranked. ` +
        'The rankings are confidential, so this letter reads the same in both cases.'
      );
  }
}

const AIMS: Readonly<Record<NamedObjective | 'moved', string>> = {
  placed: 'to place as many people as possible',
  applicants: 'to give applicants the best choices overall',
  choices: 'to give people the best choices overall',
  jobs: 'to give each place the people it wanted most',
  worst: 'to do the best for those who are worst off',
  firsts: 'to give as many first choices as possible',
  even: 'to spread people evenly',
  moved: 'to move as few people as possible from an earlier result',
};

export function drawParagraph({ seed, goals }: Draw): string {
  const aims = goals.map((goal) => (Object.hasOwn(AIMS, goal) ? AIMS[goal as NamedObjective] : 'to meet another goal'));
  const lead =
    aims.length > 0
      ? `Among the possible results, this one was chosen ${aims.join(', and then ')}. Where that left a choice, a draw decided.`
      : 'A draw chose among the possible results.';
  return `${lead} Its seed, with which it can be repeated, was ${nameText(seed)}.`;
}
