// Sums up the end of a long list of refusals, so that a private letter fits on one sheet.
import { count, figure, listed } from '../../model/words/english';
import { standingText } from '../explain/ties';
import type { Letter, LetterReason } from './letter';

export const PLEASE_ASK = 'Please ask the organiser about this.';

const [MOST_IN_FULL, SHOWN_OF_MORE] = [10, 8];

export const CAUSES: Readonly<Record<string, string>> = {
  full: 'there was no room left',
  'group-full': 'the group that it belongs to had no room left',
  agreed: 'the places had been agreed beforehand',
  closed: 'it did not run',
  'held-back': 'you were needed where you are, for a minimum',
  'unmet-minimum': 'the result is short of a minimum',
  unranked: 'the application was not among those ranked',
  'no-positions': 'there were not enough places to fill',
  'not-offered': 'a place could not be offered',
};

/** `ahead` says who took the room, from " after" on, or is empty. */
export function shortened(reasons: readonly LetterReason[], ahead: string): Letter['shortened'] {
  if (reasons.length <= MOST_IN_FULL) return undefined;
  const rest = reasons.slice(SHOWN_OF_MORE);
  const choices = (some: readonly LetterReason[]): string[] => [
    ...new Set(some.map(({ standing }) => standingText(standing))),
  ];
  const all = choices(rest);
  // The jobs under a `*` share their reasons, which so cannot be counted as choices.
  const areCounted = rest.every(({ jobs }) => jobs);
  const span = all.length === 1 ? `all your ${all[0]}` : `from your ${all[0]} to your ${all.at(-1)}`;
  const lead = `That leaves ${areCounted ? count(rest.length, 'more choice') : 'more choices'}, ${span}.`;
  const sentences = Object.entries(CAUSES).flatMap(([kind, cause]) => {
    const own = rest.filter((reason) => reason.kind === kind);
    if (own.length === 0) return [];
    const share = own.length === rest.length ? 'each' : areCounted ? figure(own.length) : 'some';
    return `For ${share} of them, ${cause}${kind === 'full' ? ahead : ''}.`;
  });
  const blocking = choices(rest.filter(({ kind }) => kind === 'blocking'));
  if (blocking.length > 0)
    sentences.push(`The rankings give no reason why you did not get these: ${listed(blocking)}. ${PLEASE_ASK}`);
  return { shown: SHOWN_OF_MORE, rest: [lead, ...sentences].join(' ') };
}
