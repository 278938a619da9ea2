// Describes the class of a semi-stable matching.
import { isSameClass } from '../../paper/theory/lattice';
import { latticeJson, latticeLines } from '../../results/paper/lattice';
import { requireLattice } from '../publish/figures';
import { chosenMatching, MATCHING_CHOICE, type Chosen, type MatchingChoice } from './matching-choice';
import type { Operation } from './operation';
import { textParameter } from './parameters';
import { Refusal } from './refusal';
import { requireStrictLists } from './strict-lists';

export const lattice: Operation<MatchingChoice & { readonly with?: string }, { member: Chosen; other?: Chosen }> = {
  name: 'lattice',
  summary: "describe a matching's class, with joins and meets",
  description:
    'For the semi-stable matchings that place all couples as one does: the best for each side, and who is unmatched in all. Works at any size.',
  examples: ['market.match', 'market.match --matching one --with other', 'market.match -o lattice.svg'],
  parameters: {
    ...MATCHING_CHOICE,
    with: textParameter('name|file', 'a second matching of the class, for the join and meet'),
  },

  async perform(loaded, options, around) {
    requireStrictLists(loaded.market, 'lattices');
    const semiStable = async (choice: MatchingChoice): Promise<Chosen> => {
      const chosen = await chosenMatching(loaded, choice, around);
      requireLattice(chosen);
      return chosen;
    };
    const member = await semiStable(options);
    const other = options.with === undefined ? undefined : await semiStable({ matching: options.with });
    if (other && !isSameClass(member.judgement, other.judgement))
      throw new Refusal('the two matchings place a couple differently, so they have no join or meet');
    return { member, other };
  },

  lines: ({ member, other }) => latticeLines(member.judgement, other?.judgement),
  json: ({ member, other }) => latticeJson(member.judgement, other?.judgement),
  ending: ({ member }) => member.ending,
};
