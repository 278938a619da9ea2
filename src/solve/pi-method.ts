import { runPi } from '../paper/algorithms/pi';
import type { Method } from './method';

// The PI-Algorithm as the first try at a stable matching.

export const PI_ALGORITHM: Method = {
  steps: ({ market, gate }) => void gate.offer(runPi(market).matching),
};
