// The parts of a private letter that are for a couple with own lists.
import { wordOfOption } from '../../model/input/spots';
import { nearnessOf } from '../../model/market/couple-words';
import type { JobId, PersonId } from '../../model/market/ids';
import { halvesOf, NONE, partnerOf, sharesJob, type Half, type Market } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { optionStanding } from '../../model/market/standing';
import { count, figure, listed } from '../../model/words/english';
import { jobText } from '../../model/words/names';
import { ownChoiceSentences } from '../couples';
import type { BetterChoice } from '../explain/better-choices';
import { standingText } from '../explain/ties';
import type { Letter } from './letter';
import { CAUSES, PLEASE_ASK } from './shortening';

const [MOST_IN_FULL, MOST_JOBS] = [3, 6];
/** For these, a choice's halves are exactly those at fault. The others would tell too much, or are about both jobs. */
const AT_A_JOB = ['full', 'unranked', 'no-positions', 'agreed'];

export function ownChoicesInLetter(judgement: Judgement, reader: PersonId): string[] {
  const partner = partnerOf(judgement.market, reader);
  if (partner === undefined) return [];
  return ownChoiceSentences(
    judgement,
    [reader, partner],
    (person) => (person === reader ? 'your' : "your partner's"),
    'You',
  );
}

/** They wrote two lists and no pairs, so the pairs above are summed up by cause. `ahead` is as for `shortened`. */
export function pairsSummedUp(
  market: Market,
  reader: PersonId,
  choices: readonly BetterChoice[],
  ahead: string,
): Letter['shortened'] {
  if (choices.length <= MOST_IN_FULL || !choices.some(({ option }) => wordOfOption(market, option))) return undefined;
  const sentences = Object.entries(CAUSES).flatMap(([kind, cause]) => {
    const own = choices.filter((choice) => choice.cause === kind);
    if (own.length === 0) return [];
    const share = own.length === choices.length ? 'each' : figure(own.length);
    const where = AT_A_JOB.includes(kind) ? `: ${jobsAtFault(market, reader, own)}` : '';
    return `For ${share} of them, ${cause}${kind === 'full' ? ahead : ''}${where}.`;
  });
  const blocking = choices
    .filter(({ cause }) => cause === 'blocking')
    .map(({ option }) => standingText(optionStanding(market, option)));
  if (blocking.length > 0)
    sentences.push(
      `The rankings give no reason why you did not get these: ${listed([...new Set(blocking)])}. ${PLEASE_ASK}`,
    );
  return {
    shown: 0,
    rest: [`Those are ${count(choices.length, 'pair')} of places, ${kindsText(market, choices)}.`, ...sentences].join(
      ' ',
    ),
  };
}

function kindsText(market: Market, choices: readonly BetterChoice[]): string {
  const isNear = nearnessOf(market);
  const kinds = choices.map(({ option }) => {
    const [one, other] = halvesOf(market, option).map(({ job }) => job);
    return one === NONE || other === NONE
      ? 'with a place for only one of you'
      : isNear(one, other)
        ? 'together'
        : 'apart';
  });
  const distinct = [...new Set(kinds)];
  const share = (kind: string): string =>
    distinct.length === 1 ? 'all' : figure(kinds.filter((each) => each === kind).length);
  return listed(distinct.map((kind) => `${share(kind)} ${kind}`));
}

function jobsAtFault(market: Market, reader: PersonId, choices: readonly BetterChoice[]): string {
  const jobsFor = (isMeant: (choice: BetterChoice, half: Half) => boolean): JobId[] => [
    ...new Set(
      choices.flatMap((choice) => choice.halves.filter((half) => isMeant(choice, half)).map(({ job }) => job)),
    ),
  ];
  // A job that has no room for two may have had room for one.
  const isForBoth = ({ option, cause }: BetterChoice): boolean => cause !== 'unranked' && sharesJob(market, option);
  const parts: [JobId[], string][] = [
    [jobsFor((choice, { person }) => !isForBoth(choice) && person === reader), 'you'],
    [jobsFor((choice, { person }) => !isForBoth(choice) && person !== reader), 'your partner'],
    [jobsFor(isForBoth), 'both of you at once'],
  ];
  return parts
    .filter(([jobs]) => jobs.length > 0)
    .map(
      ([jobs, who]) =>
        `for ${who} at ${listed(
          jobs.map((job) => jobText(market, job)),
          MOST_JOBS,
        )}`,
    )
    .join('; ');
}
