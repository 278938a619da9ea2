// Draws a loop of moves as a ring, to be followed step by step.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Market, range } from '../../model/market/market';
import { count, figure } from '../../model/words/english';
import { loopsSentence, loopTitle, stepSentence } from '../../results/loops';
import type { Loop } from '../../solve/overflow/loops';
import { withShortJobNames } from './short-names';
import { Sentence } from './text';

const MOST_STEPS_LISTED = 8;

export function Loops({ market, loops }: { readonly market: Market; readonly loops: readonly Loop[] }): JSX.Element {
  const sorted = useMemo(() => loops.toSorted((one, other) => one.length - other.length), [loops]);
  const brief = useMemo(() => withShortJobNames(market), [market]);
  const [wanted, setWanted] = useState(0);
  const at = Math.min(wanted, sorted.length - 1);
  return (
    <>
      <h4>{loopsSentence(loops)}</h4>
      <p class="loop-title">
        {sorted.length > 1 && (
          <select
            class="no-print"
            aria-label="Loop"
            onChange={({ currentTarget }) => setWanted(currentTarget.selectedIndex)}
          >
            {sorted.map(({ length }, index) => (
              <option selected={index === at}>{`Loop ${index + 1}: ${count(length, 'move')}`}</option>
            ))}
          </select>
        )}{' '}
        <Sentence text={loopTitle(market, sorted[at])} />
      </p>
      <Cycle key={at} market={brief} loop={sorted[at]} />
    </>
  );
}

function Cycle({ market, loop }: { readonly market: Market; readonly loop: Loop }): JSX.Element {
  const [taken, setTaken] = useState(0);
  const { length } = loop;
  const current = ((taken % length) + length) % length;
  const first = current - (current % MOST_STEPS_LISTED);
  const end = Math.min(length, first + MOST_STEPS_LISTED);
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by === undefined || event.altKey) return;
    event.preventDefault();
    setTaken(current + by);
  };
  return (
    <div class="loop" onKeyDown={step}>
      <div class="ring">
        <Ring length={length} current={current} onPick={setTaken} />
        <div class="controls no-print">
          <button aria-label="Previous move" onClick={() => setTaken(current - 1)}>
            ← Back
          </button>
          <button aria-label="Next move" onClick={() => setTaken(current + 1)}>
            Next →
          </button>
        </div>
      </div>
      <div>
        <ol class="loop-steps">
          {range(first, end).map((at) => (
            <li key={at} aria-current={at === current && 'step'} onClick={() => setTaken(at)}>
              <span class="number">{at + 1}</span>
              <span class="why">
                <Sentence text={stepSentence(market, loop[at])} />
              </span>
            </li>
          ))}
        </ol>
        <p class="quiet">
          ↻ {end < length ? `${count(length - end, 'more move leads', 'more moves lead')}` : 'That leads'} back to move
          1.
        </p>
        <p class="spoken" role="status">
          Move {current + 1}: <Sentence text={stepSentence(market, loop[current])} />
        </p>
      </div>
    </div>
  );
}

/** In the picture's own units. Past `MOST_NUMBERED` moves, the others are dots. */
const [RADIUS, NODE, MOST_NUMBERED] = [62, 11, 10];

function Ring(props: { length: number; current: number; onPick: (move: number) => void }): JSX.Element {
  const { length, current, onPick } = props;
  const isNumbered = length <= MOST_NUMBERED;
  const degrees = (move: number): number => (360 * move) / length;
  const place = (angle: number): string => `rotate(${angle}) translate(0 ${-RADIUS})`;
  const arrows = isNumbered ? range(0, length).map((move) => degrees(move + 0.5)) : [45, 135, 225, 315];
  const node = (move: number): JSX.Element => (
    <g
      class={move === current ? 'node current' : 'node'}
      transform={`${place(degrees(move))} rotate(${-degrees(move)})`}
      onClick={() => onPick(move)}
    >
      <circle r={isNumbered || move === current ? NODE : 2.5} />
      {(isNumbered || move === current) && <text>{move + 1}</text>}
    </g>
  );
  return (
    <svg viewBox="-76 -76 152 152" role="img" aria-label={`A cycle of ${count(length, 'move')}`}>
      <circle class="track" r={RADIUS} />
      {range(0, length)
        .filter((move) => move !== current)
        .map(node)}
      {arrows.map((angle) => (
        <path class="arrow" d="M-4 -5L5 0L-4 5Z" transform={place(angle)} />
      ))}
      {node(current)}
      <text class="middle">{`Move ${figure(current + 1)} of ${figure(length)}`}</text>
    </svg>
  );
}
