// The view that draws the lattice of the shown matching's class.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Market } from '../../model/market/market';
import { movesBetween } from '../../model/market/moves';
import { hasTies } from '../../model/market/ranks';
import { sameItems } from '../../model/market/same-market';
import { judge, type Judgement } from '../../model/market/stability';
import { capped, count, figure } from '../../model/words/english';
import { classKey, isSemiStable, Lattice, MOST_IN_DIAGRAM, type Hasse } from '../../paper/theory/lattice';
import { moveLine } from '../../results/moves';
import { classLines } from '../../results/paper/lattice';
import { verdictLine } from '../../results/verdict';
import { FigureButtons } from './figure-buttons';
import { hasseLayout } from './hasse-layout';
import { RequestButton } from './header';
import type { ViewProps } from './model';
import { withShortJobNames } from './short-names';
import { Lines } from './text';

const [WIDTH, HEIGHT] = [92, 38];

interface Diagram extends Hasse {
  readonly nodes: readonly { readonly x: number; readonly y: number; readonly judgement: Judgement }[];
  readonly width: number;
  readonly height: number;
}

function diagramOf(market: Market, hasse: Hasse): Diagram {
  const { nodes, width, height } = hasseLayout(hasse, { width: WIDTH, height: HEIGHT });
  const judged = nodes.map(({ x, y }, index) => ({ x, y, judgement: judge(market, hasse.matchings[index]) }));
  return { ...hasse, nodes: judged, width, height };
}

export function LatticeView(props: ViewProps): JSX.Element {
  if (hasTies(props.model.market)) return <TiedView {...props} />;
  if (isSemiStable(props.model.shown.judgement)) return <ClassView {...props} />;
  return <p class="quiet">Only a semi-stable matching belongs to a lattice, and this one is not.</p>;
}

function TiedView({ host }: ViewProps): JSX.Element {
  return (
    <>
      <p class="quiet">
        Only strict lists give a lattice. This market has ties, so its stable matchings may even differ in who is
        placed.
      </p>
      <p class="controls">
        <RequestButton host={host} kind="breakTies">
          Break Ties by Lottery…
        </RequestButton>
      </p>
    </>
  );
}

/** The Hasse diagram of the shown matching's class. */
function ClassView({ model: { market, shown }, host }: ViewProps): JSX.Element {
  const { judgement } = shown;
  const [lattice, diagram] = useMemo(() => {
    const made = new Lattice(judgement);
    return [made, diagramOf(market, made.hasse(MOST_IN_DIAGRAM))] as const;
  }, [market, classKey(market, judgement.matching)]);
  const { nodes, edges, complete, width, height } = diagram;
  const brief = useMemo(() => withShortJobNames(market), [market]);
  const moves = movesBetween(nodes[0].judgement, judgement);
  return (
    <div class="split">
      <div class="main lattice">
        <small>Best for people</small>
        <svg width={width} height={height} role="group" aria-label="Hasse diagram">
          {edges.map(([above, below]) => (
            <line
              x1={nodes[above].x}
              y1={nodes[above].y + HEIGHT / 2}
              x2={nodes[below].x}
              y2={nodes[below].y - HEIGHT / 2}
            />
          ))}
          {nodes.map(({ x, y, judgement: each }, index) => {
            const show = (): void => host.show(`Matching ${index + 1} of its class`, each.matching);
            return (
              <g
                role="button"
                tabindex={0}
                aria-pressed={sameItems(each.matching, judgement.matching)}
                transform={`translate(${x} ${y})`}
                onClick={show}
                onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && show()}
              >
                <title>{verdictLine(each)}</title>
                <rect x={-WIDTH / 2} y={-HEIGHT / 2} width={WIDTH} height={HEIGHT} rx="6" />
                <text y="-2">{index + 1}</text>
                <text y="12" class="quiet">
                  {each.verdict}
                </text>
              </g>
            );
          })}
        </svg>
        <small>{complete ? 'Best for jobs' : `Only the top ${figure(MOST_IN_DIAGRAM)} are drawn`}</small>
      </div>
      <aside class="explanation">
        <p>
          {complete
            ? count(nodes.length, 'semi-stable matching places', 'semi-stable matchings place')
            : `Over ${figure(MOST_IN_DIAGRAM)} semi-stable matchings place`}{' '}
          all couples as the shown one does. Going down a line, no person gains and no job loses.
        </p>
        <p class="controls no-print">
          <button onClick={() => host.show('Best for people in its class', nodes[0].judgement.matching)}>
            Best for people
          </button>
          <button onClick={() => host.show('Best for jobs in its class', lattice.optimalFor('jobs'))}>
            Best for jobs
          </button>
          <RequestButton host={host} kind="nextClass">
            Next class
          </RequestButton>
        </p>
        <Lines lines={classLines({ ...judgement, market: brief })} />
        {moves.length > 0 && <h4>Compared with the top:</h4>}
        <Lines lines={capped(moves, (move) => moveLine(market, move), 20)} />
        <FigureButtons host={host} subject={{ of: 'lattice' }} />
      </aside>
    </div>
  );
}
