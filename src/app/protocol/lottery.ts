// How the server has the extension offer a lottery.

/** Not public. What a command that needs strict lists returns to our own extension, for a market with ties. */
export interface LotteryOffer {
  readonly needsLottery: string;
}

export function isLotteryOffer(result: unknown): result is LotteryOffer {
  return typeof result === 'object' && result !== null && 'needsLottery' in result;
}
