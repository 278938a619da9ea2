import type { Market } from '../../model/market/market';

// Copying names to another thread takes longer than copying all else, and a search needs only their number.

export function nameless(market: Market): Market {
  const blank = ({ length }: readonly string[]): string[] => new Array<string>(length).fill('');
  return {
    ...market,
    jobNames: blank(market.jobNames),
    personNames: blank(market.personNames),
    applicantNames: blank(market.applicantNames),
    lottery: undefined,
  };
}
