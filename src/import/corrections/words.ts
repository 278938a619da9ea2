// Says what a correction does.
import { count, figure } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import type { Correction } from './correction';

export function correctionText(correction: Correction): string {
  switch (correction.kind) {
    case 'spelling':
      return `${shownName(correction.written)} is read as ${shownName(correction.means)}`;
    case 'rename':
      return `${shownName(correction.name)} is now called ${shownName(correction.to)}`;
    case 'withdraw':
      return `${shownName(correction.name)} ${correction.side === 'job' ? 'is' : 'has'} withdrawn`;
    case 'add-job':
      return `${shownName(correction.job)} is added as a job`;
    case 'merge':
      return `${shownName(correction.job)} is the same job as ${shownName(correction.into)}`;
    case 'positions':
      return `${shownName(correction.job)} has ${count(correction.positions, 'position')}`;
    case 'minimum': {
      const { job, minimum, mayClose } = correction;
      if (minimum === 0) return `${shownName(job)} has no minimum`;
      return `${shownName(job)} ${mayClose ? 'runs only with' : 'must have'} at least ${figure(minimum)}`;
    }
    case 'group':
      return `${shownName(correction.job)} is in ${correction.group === null ? 'no group' : `the group ${shownName(correction.group)}`}`;
    case 'cap':
      return `${shownName(correction.group)} ${correction.positions === null ? 'has no cap' : `takes at most ${figure(correction.positions)}`}`;
    case 'group-minimum':
      return `${shownName(correction.group)} has a minimum of ${figure(correction.minimum)}`;
    case 'free':
      return `${shownName(correction.person)} has no fixed place`;
    case 'fix':
      return `${shownName(correction.person)} is fixed to ${shownName(correction.job)}`;
    case 'couple':
      return `${shownName(correction.person)} and ${shownName(correction.partner)} are a couple: ${correction.words.join(', else ')}`;
    case 'keep':
      return `${count(correction.places.length, 'person keeps', 'people keep')} the place that they got earlier`;
    case 'bar':
      return `${shownName(correction.person)} is barred from ${shownName(correction.job)}`;
  }
}

/** The note that a correction has no effect, or only part of it. */
export const idleNote = (correction: Correction, cause: string): string =>
  `the correction that ${correctionText(correction)} does not apply: ${cause}`;

/** The cause in such a note, if there is one among `notes`. */
export function idleCause(correction: Correction, notes: readonly string[]): string | undefined {
  const start = idleNote(correction, '');
  return notes.find((note) => note.includes(start))?.split(start)[1];
}
