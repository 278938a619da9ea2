// The error for a request that cannot be met as it stands.
import { capitalized } from '../../model/words/english';
import { plain } from '../../model/words/marks';

/** Its message is for the user. To a program it is a `RangeError`. */
export class Refusal extends RangeError {
  constructor(message: string) {
    super(plain(message));
  }

  /** For where no "error:" stands before it. */
  get sentence(): string {
    return capitalized(this.message).replace(/(?<![.?])$/, '.');
  }
}
