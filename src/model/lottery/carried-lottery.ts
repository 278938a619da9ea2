import type { LoadedMarket } from '../input/loaded-market';
import { NEWCOMER, type Carried, type EarlierResult, type LotteryOrder } from '../market/earlier';
import type { Market } from '../market/market';
import { count } from '../words/english';
import { drawOrder } from './lottery';
import { withLottery } from './with-lottery';

// Carries an earlier result's lottery over a late change, so that no one's number is drawn again.

export interface CarriedLottery {
  readonly loaded: LoadedMarket;
  /** What the organiser should know of it. */
  readonly remarks: readonly string[];
}

/** The recorded seed is used unless the market was read with another, which asks for a new lottery. */
export function carriedLottery(loaded: LoadedMarket, earlier: EarlierResult): CarriedLottery {
  const { record } = earlier;
  const seed = loaded.market.lottery?.seed ?? record?.seed ?? undefined;
  if (seed === undefined || (record && record.seed === null)) return { loaded, remarks: [] };
  if (record?.seed !== undefined && record.seed !== seed) {
    const remark = `The earlier result's lottery had seed ${record.seed}. With seed ${seed} every number is drawn again, which may move many people.`;
    return { loaded, remarks: [remark] };
  }
  const order = underPresentNames(
    record?.lotteryOrder ?? drawOrder(entrantsOf(loaded.market, earlier), seed),
    loaded.market,
    earlier,
  );
  const carried = withLottery(loaded, seed, order);
  if (!carried.market.lottery) return { loaded, remarks: [] };
  const kept = `Everyone keeps their place in the lottery with seed ${seed}, and newcomers come last.`;
  const guess =
    `The earlier result does not record that lottery's order, so it was drawn again among the result's ${count(order.people.length, 'person', 'people')}. ` +
    'That is right for a first result with all its rows. A workbook or JSON result records the order.';
  return { loaded: carried, remarks: record?.lotteryOrder ? [kept] : [kept, guess] };
}

function entrantsOf({ personNames, jobNames }: Market, earlier: EarlierResult): LotteryOrder {
  const { jobs, gonePeople, goneJobs, formerNames } = earlier;
  const stayed = personNames.flatMap((name, person) =>
    jobs[person] === NEWCOMER ? [] : (formerNames?.get(person) ?? name),
  );
  return { people: [...stayed, ...gonePeople], jobs: [...jobNames, ...goneJobs] };
}

/** Someone who now has a namesake's former name does not inherit their place. */
function underPresentNames(order: LotteryOrder, { personNames }: Market, { formerNames }: EarlierResult): LotteryOrder {
  const renames = new Map([...(formerNames ?? [])].map(([person, former]) => [former, personNames[person]]));
  const taken = new Set(renames.values());
  return { ...order, people: order.people.flatMap((name) => renames.get(name) ?? (taken.has(name) ? [] : name)) };
}

/** The market as a stored result was found for it, if both have the lottery of one seed. */
export function withRecordedLottery(loaded: LoadedMarket, record?: Carried): LoadedMarket {
  const seed = loaded.market.lottery?.seed;
  return seed !== undefined && seed === record?.seed ? withLottery(loaded, seed, record.lotteryOrder) : loaded;
}
