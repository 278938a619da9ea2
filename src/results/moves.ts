// Phrases on who gains and who loses between two matchings.
import type { Market } from '../model/market/market';
import type { Move } from '../model/market/moves';
import { count } from '../model/words/english';
import { agreeing, applicantText, jobsText } from '../model/words/names';

/** "c1 gains: (none, none) → (none, h1)" */
export function moveLine(market: Market, { applicant, from, to, effect }: Move): string {
  const verb = agreeing(market, applicant, effect, effect.slice(0, -1));
  return `${applicantText(market, applicant)} ${verb}: ${jobsText(from)} → ${jobsText(to)}`;
}

/** "3 applicants move (2 gain, 1 loses)" */
export function movesSummary(moves: readonly Move[]): string {
  if (moves.length === 0) return 'no one moves';
  const [gains, losses] = ['gains', 'loses'].map((effect) => moves.filter((move) => move.effect === effect).length);
  const level = moves.length - gains - losses;
  const neither = level > 0 ? `, ${count(level, 'is', 'are')} as well off as before` : '';
  const effects = `${count(gains, 'gains', 'gain')}, ${count(losses, 'loses', 'lose')}${neither}`;
  return `${count(moves.length, 'applicant moves', 'applicants move')} (${effects})`;
}
