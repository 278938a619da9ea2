// Seeded draws for one layout, with a record of the kinds used and of how certain they leave a careful person.
import { Random } from '../../../src/model/lottery/random';

/** `sure` allows no question, `guessable` allows one and has a right guess, and `unknowable` needs one. */
export const CERTAINTIES = ['sure', 'guessable', 'unknowable'];

export class Dice extends Random {
  kinds = new Set();
  certainty = 'sure';
  /** A third of the layouts take few extras, so that each kind also occurs alone. */
  appetite = this.chance(1 / 3) ? 0.25 : 1;

  chance(probability) {
    return this.fraction() < probability;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  sample(items, count) {
    return this.shuffle([...items]).slice(0, count);
  }

  /** A key, as often as its whole-number weight says. */
  weighted(weights) {
    return this.pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  }

  use(kind, certainty = 'sure') {
    this.kinds.add(kind);
    if (CERTAINTIES.indexOf(certainty) > CERTAINTIES.indexOf(this.certainty)) this.certainty = certainty;
  }

  maybe(probability, kind, certainty = 'sure') {
    const used = this.chance(probability * this.appetite);
    if (used) this.use(kind, certainty);
    return used;
  }
}
