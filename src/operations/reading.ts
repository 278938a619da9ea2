// The options with which any market is read.
import { type ParametersFor, seedParameter } from './parameters';

export interface ReadingOptions {
  readonly breakTies?: number;
}

export const READING: ParametersFor<ReadingOptions> = {
  breakTies: { ...seedParameter('break ties in tables by a lottery with this seed'), placeholder: 'seed' },
};
