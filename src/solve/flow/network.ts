// A minimum-cost flow that can be changed and made optimal again.
import TinyQueue from 'tinyqueue';
import { groupIndices } from '../../model/market/groups';
import type { Groups } from '../../model/market/ids';
import { NONE } from '../../model/market/market';
import { spend, type Budget } from '../budget';

/** With fewer nodes to drain, single shortest paths cost less than a blocking flow. */
const MANY_SOURCES = 8;
/** As measured, a search for paths takes a unit of effort for this many arcs that it looks at. */
const ARCS_A_UNIT = 30;

/** Each node's arcs, each arc's first node, and how much more it can carry. Arc `a ^ 1` is arc `a` backwards. */
export interface Residual {
  readonly arcs: Groups;
  readonly tails: Int32Array;
  readonly room: Int32Array;
}

/**
 * The primal-dual method, for whole costs: no arc with room has a negative reduced cost, and each node's excess is
 * sent along shortest paths. Edge `e` has the arcs `2e` and, backwards, `2e + 1`.
 */
export class Network {
  /** The cost of the flow. */
  total = 0;
  private readonly arcs: Groups;
  /** All that `save` has to copy; the next four are parts of it. */
  private readonly state: Uint8Array;
  private readonly cost: Float64Array;
  private readonly potential: Float64Array;
  private readonly room: Int32Array;
  private readonly excess: Int32Array;
  private saved?: { state: Uint8Array; total: number };
  /** By edge: flow that no longer moves. */
  private readonly fixed: Int32Array;

  private readonly distance: Float64Array;
  private readonly cameBy: Int32Array;
  /** The nodes in the order in which the last search reached them, and each one's place in it. */
  private readonly reached: Int32Array;
  private readonly place: Int32Array;

  /** The nodes to which the last search gave a distance, and the arcs that it looked at. */
  private readonly labelled: number[] = [];
  private arcsSeen = 0;

  /** `tails` has each arc's first node. Edges start without capacity. */
  constructor(
    private readonly tails: Int32Array,
    supplies: Int32Array,
  ) {
    const [nodes, arcs] = [supplies.length, tails.length];
    this.arcs = groupIndices(tails, nodes);
    const buffer = new ArrayBuffer(12 * (nodes + arcs));
    this.state = new Uint8Array(buffer);
    this.cost = new Float64Array(buffer, 0, arcs);
    this.potential = new Float64Array(buffer, 8 * arcs, nodes);
    this.room = new Int32Array(buffer, 8 * (arcs + nodes), arcs);
    this.excess = new Int32Array(buffer, 12 * arcs + 8 * nodes, nodes);
    this.excess.set(supplies);
    this.fixed = new Int32Array(arcs / 2);
    this.distance = new Float64Array(nodes).fill(Infinity);
    this.cameBy = new Int32Array(nodes);
    this.reached = new Int32Array(nodes);
    this.place = new Int32Array(nodes).fill(NONE);
  }

  flow(edge: number): number {
    return this.room[2 * edge + 1] + this.fixed[edge];
  }

  /** The flow is of use again after `settle`. */
  setEdge(edge: number, capacity: number, cost: number): void {
    const arc = 2 * edge;
    const before = this.room[arc + 1];
    this.push(arc + 1, before);
    this.cost[arc] = cost;
    this.cost[arc + 1] = -cost;
    this.room[arc] = capacity;
    const reduced = this.reducedCost(arc);
    if (reduced <= 0) this.push(arc, reduced < 0 ? capacity : Math.min(before, capacity));
  }

  /** From now on only flows that are optimal for the present costs count, and these are the costs among them. */
  refine(costOf: (edge: number) => number): void {
    const { room, fixed } = this;
    this.fixCostly();
    this.potential.fill(0);
    this.cost.fill(0);
    this.total = 0;
    for (let edge = 0; edge < fixed.length; edge++) {
      // With nothing left on the way, most searches end as soon as they reach the sink.
      this.push(2 * edge + 1, room[2 * edge + 1]);
      this.setEdge(edge, room[2 * edge], costOf(edge));
      this.total += fixed[edge] * this.cost[2 * edge];
    }
  }

  save(): void {
    const state = this.saved?.state ?? new Uint8Array(this.state.length);
    state.set(this.state);
    this.saved = { state, total: this.total };
  }

  restore(): void {
    if (!this.saved) return;
    this.state.set(this.saved.state);
    this.total = this.saved.total;
  }

  /** Makes the flow meet every supply at the least cost. The capacities must allow that. */
  settle(budget: Budget): void {
    const { excess } = this;
    let sources: number[] = [];
    for (let node = 0; node < excess.length; node++) if (excess[node] > 0) sources.push(node);
    for (; sources.length > 0; sources = sources.filter((node) => excess[node] > 0)) {
      const areMany = sources.length >= MANY_SOURCES;
      this.sendToNearest(sources, areMany, budget);
      if (areMany) this.sendBlockingFlow(sources);
    }
  }

  /** The graph of the changes that keep the flow optimal. The network is of no use for costs afterwards. */
  freeChanges(): Residual {
    this.fixCostly();
    return { arcs: this.arcs, tails: this.tails, room: this.room };
  }

  private fixCostly(): void {
    const { room, fixed } = this;
    for (let edge = 0; edge < fixed.length; edge++) {
      if (this.reducedCost(2 * edge) === 0) continue;
      fixed[edge] += room[2 * edge + 1];
      room[2 * edge] = room[2 * edge + 1] = 0;
    }
  }

  private sendToNearest(sources: readonly number[], isThorough: boolean, budget: Budget): void {
    const { tails, cameBy } = this;
    const path: number[] = [];
    for (let arc = cameBy[this.findNearest(sources, isThorough)]; arc !== NONE; arc = cameBy[tails[arc]])
      path.push(arc);
    this.augment(path.reverse());
    spend(budget, 1 + ((isThorough ? 2 : 1) * this.arcsSeen) / ARCS_A_UNIT);
  }

  private reducedCost(arc: number): number {
    return this.cost[arc] + this.potential[this.tails[arc]] - this.potential[this.tails[arc ^ 1]];
  }

  private push(arc: number, amount: number): void {
    this.room[arc] -= amount;
    this.room[arc ^ 1] += amount;
    this.excess[this.tails[arc]] -= amount;
    this.excess[this.tails[arc ^ 1]] += amount;
    this.total += amount * this.cost[arc];
  }

  private augment(path: readonly number[]): void {
    const { excess, tails } = this;
    let amount = Math.min(excess[tails[path[0]]], -excess[tails[path[path.length - 1] ^ 1]]);
    for (const arc of path) amount = Math.min(amount, this.room[arc]);
    for (const arc of path) this.push(arc, amount);
  }

  /**
   * Dijkstra's search for the nearest node that lacks flow, after which the shortest paths cost nothing. With
   * `isThorough` it also reaches all that is equally near. Most arcs cost nothing already, and bypass the heap.
   */
  private findNearest(sources: readonly number[], isThorough: boolean): number {
    const { distance, cameBy, reached, place, room, tails, cost, potential, excess } = this;
    const { start, items } = this.arcs;
    const farther = new TinyQueue<{ node: number; far: number }>([], (one, other) => one.far - other.far);
    const { labelled } = this;
    for (const node of labelled) {
      distance[node] = Infinity;
      place[node] = NONE;
    }
    labelled.length = this.arcsSeen = 0;
    let count = 0;
    for (const node of sources) {
      labelled.push(node);
      distance[node] = 0;
      cameBy[node] = NONE;
      reached[(place[node] = count++)] = node;
    }
    let radius = 0;
    let nearest = NONE;
    for (let next = 0; nearest === NONE || (isThorough && next < count);) {
      if (next === count) {
        const first = farther.peek();
        if (!first) throw new Error('the flow cannot meet its supplies');
        radius = first.far;
        while (farther.peek()?.far === radius) {
          const { node } = farther.pop() as typeof first;
          if (place[node] !== NONE) continue;
          reached[(place[node] = count++)] = node;
          if (excess[node] < 0) nearest = node;
        }
        continue;
      }
      const node = reached[next++];
      if (excess[node] < 0) continue;
      const base = radius + potential[node];
      this.arcsSeen += start[node + 1] - start[node];
      for (let at = start[node], end = start[node + 1]; at < end; at++) {
        const arc = items[at];
        if (room[arc] === 0) continue;
        const head = tails[arc ^ 1];
        const far = base + cost[arc] - potential[head];
        if (far >= distance[head] || place[head] !== NONE) continue;
        if (distance[head] === Infinity) labelled.push(head);
        distance[head] = far;
        cameBy[head] = arc;
        if (far > radius) {
          farther.push({ node: head, far });
          continue;
        }
        reached[(place[head] = count++)] = head;
        if (excess[head] < 0) nearest = head;
      }
    }
    for (let at = 0; at < count; at++) potential[reached[at]] += distance[reached[at]] - radius;
    return nearest;
  }

  /** As in Dinic's method: fills the free paths that follow the order of the last search. */
  private sendBlockingFlow(sources: readonly number[]): void {
    const { place, room, tails, excess } = this;
    const { start, items } = this.arcs;
    const next = start.slice();
    const path: number[] = [];
    for (const source of sources) {
      for (let node = source; excess[source] > 0;) {
        if (excess[node] < 0) {
          this.augment(path);
          path.length = 0;
          node = source;
        } else if (next[node] < start[node + 1]) {
          const arc = items[next[node]];
          const head = tails[arc ^ 1];
          if (room[arc] > 0 && (place[head] > place[node] || excess[head] < 0) && this.reducedCost(arc) === 0) {
            path.push(arc);
            node = head;
          } else next[node]++;
        } else if (node === source) break;
        else next[(node = tails[path.pop() as number])]++;
      }
    }
  }
}
