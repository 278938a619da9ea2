// Draws a simulation's results as an SVG chart, alone or on a page with its table.
import { scaleLinear, scaleLog } from 'd3-scale';
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { figure } from '../../model/words/english';
import { MEASURES, type Measure } from '../../paper/experiments/simulate';
import {
  coupleRuleText,
  MEASURE_TITLES,
  methodSentence,
  SIMULATION_HEADER,
  simulationCaveats,
  simulationCells,
  theoremLines,
  type Simulation,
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

const PAGE_STYLE = `
body { max-width: 1200px; margin: auto; padding: 16px; font-size: 14px; line-height: 1.45; }
h1 { font-size: 18px; margin: 0 0 6px; }
p { margin: 0 0 8px; }
.lead { display: flex; flex-wrap: wrap; gap: 16px; align-items: flex-start; margin: 12px 0 16px; }
.lead > svg { flex: 1 1 380px; max-width: 560px; }
.lead > div { flex: 1 1 600px; overflow-x: auto; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); gap: 16px; }
.plots > svg { max-width: 560px; }
svg { background: #fff; border-radius: 6px; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: left; border-bottom: 1px solid rgb(128 128 128 / 0.35); }
th { vertical-align: bottom; }
td { white-space: nowrap; }
td small { display: block; opacity: 0.75; }`;

const LEGEND_LINE = 15;

function LonePlot({ simulation, measure }: { simulation: Simulation; measure: Measure }): JSX.Element {
  const { couples } = simulation.experiment;
  const place = (series: number): { x: number; y: number } => ({
    x: LEFT + 4 + 116 * (series % 2),
    y: HEIGHT + 4 + LEGEND_LINE * Math.floor(series / 2),
  });
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${place(couples.length - 1).y + LEGEND_LINE}`}
      font-size="11"
      role="img"
      aria-label={MEASURE_TITLES[measure]}
    >
      <Plot simulation={simulation} measure={measure} />
      {couples.map((rule, series) => (
        <>
          <Marker series={series} {...place(series)} />
          <text x={place(series).x + 10} y={place(series).y + 4}>
            {coupleRuleText(rule)}
          </text>
        </>
      ))}
    </svg>
  );
}

/** The plots and their table as one page, with no script. The plots wrap, so that none becomes too small to read. */
export function simulationPage(simulation: Simulation): string {
  const { experiment } = simulation;
  const [first, ...others] = MEASURES;
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <style dangerouslySetInnerHTML={{ __html: PAGE_STYLE }} />
      </head>
      <body>
        <h1>Stability by size of market</h1>
        {[...theoremLines(experiment), methodSentence(experiment), ...simulationCaveats(simulation)].map((line) => (
          <p>{line}</p>
        ))}
        <div class="lead">
          <LonePlot simulation={simulation} measure={first} />
          <div>
            <table>
              <tr>
                {SIMULATION_HEADER.map((title) => (
                  <th>{title}</th>
                ))}
              </tr>
              {simulationCells(simulation).map((cells) => (
                <tr>
                  {cells
                    .map((cell) => cell.split(/ (?=\()/))
                    .map(([value, interval]) => (
                      <td>
                        {value} {interval && <small>{interval}</small>}
                      </td>
                    ))}
                </tr>
              ))}
            </table>
          </div>
        </div>
        <div class="plots">
          {others.map((measure) => (
            <LonePlot simulation={simulation} measure={measure} />
          ))}
        </div>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
