// The draw within a flow: each person in turn gets the best choice that costs no goal and no earlier person anything.
import TinyQueue from 'tinyqueue';
import { NONE, range } from '../../model/market/market';
import { spend, type Budget } from '../budget';
import { choiceScale } from '../goals/choices';
import type { Network, Residual } from './network';
import type { Placements } from './placements';

/** As measured. */
const ARCS_A_UNIT = 40;

/** People are in the order of their tickets. */
export function chooseInTurn(placements: Placements, network: Network, budget: Budget): void {
  const { market, edgeStart, optionOfEdge } = placements;
  const { choiceOf } = choiceScale(market);
  const residual = network.freeChanges();
  const { room, tails } = residual;
  const paths = new PathFinder(residual);
  for (let person = 0; person < market.personNames.length; person++) {
    const edges = range(edgeStart[person], edgeStart[person + 1]).filter(
      (edge) => room[2 * edge] + room[2 * edge + 1] > 0,
    );
    if (edges.length < 2) continue;
    const choiceAt = (edge: number): number => choiceOf(person, optionOfEdge[edge]);
    const held = edges.find((edge) => room[2 * edge + 1] > 0);
    if (held === undefined) continue;
    let best = choiceAt(held);
    for (const edge of edges.sort((one, other) => choiceAt(one) - choiceAt(other))) {
      if (choiceAt(edge) >= best) break;
      const path = paths.find(tails[2 * edge + 1], person);
      spend(budget, paths.arcsSeen / ARCS_A_UNIT);
      if (!path) continue;
      for (const arc of [2 * edge, ...path]) [room[arc], room[arc ^ 1]] = [room[arc] - 1, room[arc ^ 1] + 1];
      best = choiceAt(edge);
    }
    for (const edge of edges) if (choiceAt(edge) !== best) room[2 * edge] = 0;
  }
}

/** Searches from both ends, and goes on where that is cheaper. So it meets at the sink without looking at all its arcs. */
class PathFinder {
  arcsSeen = 0;
  /** By node: twice the number of the search that reached it, and one more if from the far end. */
  private readonly mark: Int32Array;
  private readonly cameBy: Int32Array;
  private searches = 0;

  constructor(private readonly residual: Residual) {
    this.mark = new Int32Array(residual.arcs.start.length);
    this.cameBy = new Int32Array(residual.arcs.start.length);
  }

  /** The arcs of a path with room, in any order. */
  find(from: number, to: number): number[] | undefined {
    const { mark, cameBy } = this;
    const { arcs, tails, room } = this.residual;
    const { start, items } = arcs;
    const first = 2 * ++this.searches;
    const degree = (node: number): number => start[node + 1] - start[node];
    const sides = [from, to].map((node, side) => {
      [mark[node], cameBy[node]] = [first + side, NONE];
      return { queue: new TinyQueue([node], (one, other) => degree(one) - degree(other)), seen: 0 };
    });
    const costOf = ({ queue, seen }: (typeof sides)[number]): number => seen + degree(queue.peek() as number);
    for (this.arcsSeen = 20; sides[0].queue.length > 0 && sides[1].queue.length > 0;) {
      const side = Number(costOf(sides[1]) < costOf(sides[0]));
      const node = sides[side].queue.pop() as number;
      sides[side].seen += degree(node);
      this.arcsSeen += degree(node) + 5;
      for (let at = start[node]; at < start[node + 1]; at++) {
        const [arc, next] = [items[at] ^ side, tails[items[at] ^ 1]];
        if (room[arc] === 0 || mark[next] === first + side) continue;
        if (mark[next] === first + 1 - side) return [arc, ...this.back(node, side), ...this.back(next, 1 - side)];
        [mark[next], cameBy[next]] = [first + side, arc];
        sides[side].queue.push(next);
      }
    }
    return undefined;
  }

  private back(from: number, side: number): number[] {
    const path: number[] = [];
    for (let arc = this.cameBy[from]; arc !== NONE; arc = this.cameBy[this.residual.tails[arc ^ side]]) path.push(arc);
    return path;
  }
}
