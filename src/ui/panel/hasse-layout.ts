// Places the matchings of a Hasse diagram, for the panel and for a figure.
import { Graph, layout } from '@dagrejs/dagre';
import type { Hasse } from '../../paper/theory/lattice';

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface HasseLayout extends Size {
  /** The centre of each matching's box. */
  readonly nodes: readonly { readonly x: number; readonly y: number }[];
}

export function hasseLayout({ matchings, edges }: Hasse, box: Size): HasseLayout {
  const graph = new Graph().setGraph({ nodesep: 16, ranksep: 30, marginx: 4, marginy: 4 });
  matchings.forEach((_, index) => graph.setNode(String(index), { ...box }));
  for (const [above, below] of edges) graph.setEdge(String(above), String(below), {});
  layout(graph);
  const { width, height } = graph.graph() as Size;
  return { width, height, nodes: matchings.map((_, index) => graph.node(String(index)) as { x: number; y: number }) };
}
