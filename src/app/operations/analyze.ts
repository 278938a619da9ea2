// Tests the paper's conditions on a market.
import { type Profile, profileOf } from '../../paper/theory/profile';
import { profileJson, profileLines } from '../../results/paper/profile';
import type { Operation } from './operation';
import { requireStrictLists } from './strict-lists';

export const analyze: Operation<object, Profile> = {
  name: 'analyze',
  summary: "test the paper's conditions, and give its statistics",
  description: 'Give reservation pairs, the conditions under which a stable matching is sure to exist, and statistics.',
  examples: ['market.match'],
  parameters: {},
  perform({ market }) {
    requireStrictLists(market, "the paper's theorems");
    return profileOf(market);
  },
  lines: profileLines,
  json: profileJson,
};
