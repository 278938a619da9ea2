// What each screen of the page is given.
import type { NamedBytes } from '../../../formats/named-bytes';
import type { Visit } from '../visit';

export interface StepProps {
  readonly visit: Visit;
  /** Opens the browser's dialog for files. */
  readonly choose: (isEarlierResult?: boolean) => void;
  /** With a file of pasted cells, it opens those again. */
  readonly askForCells: (pasted?: NamedBytes) => void;
}
