// What each screen of the page is given.
import type { Visit } from '../visit';

export interface StepProps {
  readonly visit: Visit;
  /** Opens the browser's dialog for files. */
  readonly choose: (isEarlierResult?: boolean) => void;
  readonly askForCells: () => void;
}
