// Draws the Hasse diagram of a matching's class as a standalone figure.
import type { JobId, PersonId } from '../../model/market/ids';
import { NONE, range } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import { judge, type Judgement } from '../../model/market/stability';
import { count } from '../../model/words/english';
import { jobText, personText } from '../../model/words/names';
import { Lattice, MOST_IN_DIAGRAM } from '../../paper/theory/lattice';
import { hasseLayout } from '../panel/hasse-layout';
import { withShortJobNames } from '../panel/short-names';
import { BLUE, EDGE, FILL, QUIET, sheetSvg, svgText, widest } from './sheet';

const [LINE, PADDING, END, SIZE, MOST_LINES] = [17, 10, 22, 13, 10];

export function latticeSvg(member: Judgement, notes: readonly string[]): string {
  const market = withShortJobNames(member.market);
  const hasse = new Lattice(member).hasse(MOST_IN_DIAGRAM);
  const { matchings, edges, complete } = hasse;
  const everyone = range(0, market.personNames.length);
  const movers = everyone.filter((person) => matchings.some((each) => each[person] !== matchings[0][person]));
  const listedPeople = movers.length === 0 && everyone.length <= MOST_LINES ? everyone : movers;
  const placement = (person: PersonId, job: JobId): string => `${personText(market, person)} – ${jobText(market, job)}`;
  const texts = matchings.map((matching, index) => {
    const moved = movers.filter((person) => matching[person] !== matchings[0][person]).length;
    const lines =
      listedPeople.length <= MOST_LINES
        ? listedPeople.map((person) => placement(person, matching[person]))
        : [index === 0 ? 'the top' : `${count(moved, 'person', 'people')} below the top`];
    return [`${index + 1} · ${judge(market, matching).verdict}`, ...lines].map(svgText);
  });
  const box = { width: widest(texts.flat(), SIZE) + 2 * PADDING, height: LINE * texts[0].length + PADDING };
  const { nodes, width, height } = hasseLayout(hasse, box);

  const content = (
    <g text-anchor="middle" font-size={SIZE}>
      <text x={nodes[0].x} y={END - 8} fill={QUIET}>
        Best for people
      </text>
      <g transform={`translate(0 ${END})`}>
        {edges.map(([above, below]) => (
          <path
            d={`M${nodes[above].x} ${nodes[above].y + box.height / 2}L${nodes[below].x} ${nodes[below].y - box.height / 2}`}
            stroke={QUIET}
            stroke-width="1.4"
          />
        ))}
        {nodes.map(({ x, y }, index) => {
          const isMember = sameItems(matchings[index], member.matching);
          return (
            <g transform={`translate(${x} ${y - box.height / 2})`}>
              <rect
                x={-box.width / 2}
                {...box}
                rx="6"
                fill={FILL}
                stroke={isMember ? BLUE : EDGE}
                stroke-width={isMember ? 2.5 : 1}
              />
              {texts[index].map((line, at) => (
                <text y={LINE * (at + 1)} fill={at === 0 ? QUIET : undefined}>
                  {line}
                </text>
              ))}
            </g>
          );
        })}
      </g>
      {complete && (
        <text x={nodes[nodes.length - 1].x} y={height + 2 * END - 6} fill={QUIET}>
          Best for jobs
        </text>
      )}
    </g>
  );
  const settled = everyone.filter((person) => !listedPeople.includes(person) && matchings[0][person] !== NONE);
  const caption = [
    complete
      ? `${count(matchings.length, 'semi-stable matching places', 'semi-stable matchings place')} all couples alike.`
      : `The top ${MOST_IN_DIAGRAM} of the semi-stable matchings that place all couples alike.`,
    'Going down a line, no person gains and no job loses.',
    ...(settled.length > 0 && settled.length <= MOST_LINES
      ? [`In each: ${settled.map((person) => placement(person, matchings[0][person])).join('; ')}.`]
      : []),
    ...notes,
  ];
  return sheetSvg({ width, height: height + 2 * END, content, caption });
}
