// The option that gives the draw its seed.
import type { Parameter } from './parameters';
import { Refusal } from './refusal';

const LONGEST_SEED = 200;

export const DRAW: Parameter<string> = {
  placeholder: 'seed',
  description: "any text, as the seed of the draw among equally good matchings (default: the market's fingerprint)",
  fromText(text) {
    if (text.trim() === '' || text.length > LONGEST_SEED)
      throw new Refusal(`Give a text of 1 to ${LONGEST_SEED} characters.`);
    return text.normalize('NFC');
  },
};
