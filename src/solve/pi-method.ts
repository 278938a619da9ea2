import { runPi } from '../paper/algorithms/pi';
import { hasNoLimits, type Method } from './method';

// The PI-Algorithm as the first try at a stable matching.

export const PI_ALGORITHM: Method = {
  handles: hasNoLimits,
  steps: ({ market, gate }) => void gate.offer(runPi(market).matching),
};
