// Draws a simulation's results as an SVG chart.
import { scaleLinear, scaleLog } from 'd3-scale';
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { figure } from '../../model/words/english';
import { type Measure, MEASURES } from '../../paper/experiments/simulate';
import {
  coupleRuleText,
  MEASURE_TITLES,
  methodSentence,
  type Simulation,
  simulationCaveats,
} from '../../results/paper/simulation';

const [WIDTH, HEIGHT, PER_ROW] = [310, 230, 3];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, 292, 38, 186];
/** Okabe and Ito's colours, each with a shape of its own. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#000000'];
const MARKERS = [
  'M-4 0A4 4 0 1 0 4 0A4 4 0 1 0-4 0',
  'M-3.5-3.5H3.5V3.5H-3.5Z',
  'M0-5L4.5 3.5H-4.5Z',
  'M0-5L5 0L0 5L-5 0Z',
  'M0 5L4.5-3.5H-4.5Z',
];

const colourOf = (series: number): string => COLOURS[series % COLOURS.length];
const cellOf = (index: number): string =>
  `translate(${(index % PER_ROW) * WIDTH} ${Math.floor(index / PER_ROW) * HEIGHT})`;
const rounded = (number: number): number => Math.round(10 * number) / 10;

function Marker({ series, x, y }: Record<'series' | 'x' | 'y', number>): JSX.Element {
  return <path transform={`translate(${x} ${y})`} d={MARKERS[series % MARKERS.length]} fill={colourOf(series)} />;
}

function Plot({
  simulation: { experiment, results },
  measure,
}: {
  simulation: Simulation;
  measure: Measure;
}): JSX.Element {
  const { sizes, couples } = experiment;
  const isShare = measure !== 'instability';
  const x = scaleLog([Math.min(...sizes), Math.max(...sizes)], [LEFT + 14, RIGHT - 14]);
  const highest = isShare ? 1 : Math.max(...results.map((each) => each[measure]?.high ?? 0)) || 0.01;
  const y = scaleLinear([0, highest], [BOTTOM, TOP]).nice(4);
  const labelled = sizes.filter((_, index) => index % Math.ceil(sizes.length / 6) === 0);
  return (
    <>
      <text x={LEFT} y={TOP - 14} font-weight="bold" font-size="13">
        {MEASURE_TITLES[measure]}
      </text>
      {y.ticks(4).map((tick) => (
        <>
          <path d={`M${LEFT} ${rounded(y(tick))}H${RIGHT}`} stroke={tick === 0 ? '#555' : '#e2e2e2'} />
          <text x={LEFT - 6} y={rounded(y(tick) + 4)} text-anchor="end">
            {y.tickFormat(4, isShare ? '%' : '~f')(tick)}
          </text>
        </>
      ))}
      {labelled.map((size) => (
        <text x={rounded(x(size))} y={BOTTOM + 16} text-anchor="middle">
          {figure(size)}
        </text>
      ))}
      <text x={(LEFT + RIGHT) / 2} y={BOTTOM + 32} text-anchor="middle" fill="#555">
        people
      </text>
      {couples.map((rule, series) => {
        // Series stand slightly apart, so that their intervals do not hide each other.
        const points = results.flatMap(({ people, couples: own, [measure]: estimate }) =>
          own === rule && estimate
            ? [
                [
                  x(people) + 4 * (series - (couples.length - 1) / 2),
                  y(estimate.value),
                  y(estimate.low),
                  y(estimate.high),
                ].map(rounded),
              ]
            : [],
        );
        return (
          <g stroke={colourOf(series)}>
            <polyline points={points.map(([at, value]) => `${at},${value}`).join(' ')} fill="none" stroke-width="1.6" />
            {points.map(([at, value, low, high]) => (
              <>
                <path d={`M${at} ${low}V${high}`} opacity="0.6" />
                <Marker series={series} x={at} y={value} />
              </>
            ))}
          </g>
        );
      })}
    </>
  );
}

/** A small plot for each measure against the market's size, with a line for each share of couples. */
export function chartSvg(simulation: Simulation): string {
  const { experiment } = simulation;
  const caption = [methodSentence(experiment), ...simulationCaveats(simulation)].join(' ');
  const [width, height] = [PER_ROW * WIDTH + 10, Math.ceil((MEASURES.length + 1) / PER_ROW) * HEIGHT + 30];
  return `${renderToString(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      font-family="sans-serif"
      font-size="11"
      role="img"
    >
      <title>Instability and the existence of stable matchings, by size of market</title>
      <rect width={width} height={height} fill="#fff" />
      {MEASURES.map((measure, index) => (
        <g transform={cellOf(index)}>
          <Plot simulation={simulation} measure={measure} />
        </g>
      ))}
      <g transform={cellOf(MEASURES.length)} font-size="13">
        {experiment.couples.map((rule, series) => (
          <>
            <Marker series={series} x={LEFT} y={TOP + 16 + 20 * series} />
            <text x={LEFT + 14} y={TOP + 20 + 20 * series}>
              {coupleRuleText(rule)}
            </text>
          </>
        ))}
      </g>
      <text x={LEFT} y={height - 12} fill="#555">
        {caption}
      </text>
    </svg>,
  )}\n`;
}
