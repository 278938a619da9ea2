// Recognises a beginner's slips by the shape of a declaration, and says how each is mended.
import { nearestName } from '../model/input/suggest';
import { printable, quote, spell } from '../model/words/names';
import { DECLARATION_KEYWORDS, KEYWORDS } from '../model/words/vocabulary';
import type { Edit } from './edits/edit';
import { endOf, isWordToken, type Token } from './parser';
import { nameOfText } from './syntax';

export interface Slip {
  /** In the place of the general message, where the slip is the likeliest. */
  readonly message?: string;
  readonly title: string;
  readonly edits: readonly Edit[];
  /** The name that it puts in quotes. */
  readonly name?: string;
}

const LETTERS: Readonly<Record<string, string>> = { positions: 'p', none: 'q', except: 'x', '*': 's' };

/**
 * A letter for each token, with `!` where the parser stopped. The keyword is a capital; `w` is a bare word, `l` one that
 * starts a line, `q` a name that needs no more quotes, `s` the star, and `k` a keyword out of place.
 */
function shapeOf(tokens: readonly Token[], stop: number): string {
  const letters = tokens.map(({ image, tokenType, startLine }, at) => {
    if (at === 0 && isDeclarationKeyword(image)) return image[0].toUpperCase();
    if (Object.hasOwn(LETTERS, image)) return LETTERS[image];
    if (KEYWORDS.has(image)) return 'k';
    if (tokenType.name === 'QUOTED') return 'q';
    return !isWordToken(tokens[at]) ? image : at > 0 && startLine !== tokens[at - 1].endLine ? 'l' : 'w';
  });
  return letters.toSpliced(stop, 0, '!').join('');
}

function isDeclarationKeyword(word: string): boolean {
  return DECLARATION_KEYWORDS.some((keyword) => keyword === word);
}

/** What a rule is given: the tokens by their distance from the stop, and those that its pattern's group holds. */
interface Stop {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly at: (distance: number) => Token;
  readonly caught: readonly Token[];
}

const before = ({ startOffset }: Token, text: string): Edit => ({ start: startOffset, end: startOffset, text });
const after = (token: Token, text: string): Edit => ({ start: endOf(token), end: endOf(token), text });
const instead = (token: Token, text: string): Edit => ({ start: token.startOffset, end: endOf(token), text });
/** With the space before it. */
const replacing = (previous: Token, token: Token, text: string): Edit => ({
  start: token.startLine === previous.endLine ? endOf(previous) : token.startOffset,
  end: endOf(token),
  text,
});

function quoting({ text, caught }: Stop, isSure: boolean): Slip[] {
  const span = { start: caught[0].startOffset, end: endOf(caught[caught.length - 1]) };
  const name = text.slice(span.start, span.end);
  if (/\/[/*]/.test(name)) return [];
  const message = isSure ? `a name with a space goes in double quotes: ${quote(name)}` : undefined;
  return [{ message, name, title: `Write ${quote(name)} as one name`, edits: [{ ...span, text: quote(name) }] }];
}

function keywordSlips({ at, tokens }: Stop): Slip[] {
  const { image } = at(0);
  const [lower, isName] = [image.toLowerCase(), [':', '(', 'positions'].includes(at(1)?.image)];
  const write = (keyword: string): Slip => ({ title: `Change to ${keyword}`, edits: [instead(at(0), keyword)] });
  if (isDeclarationKeyword(lower) && lower !== image && !isName)
    return [{ ...write(lower), message: `keywords are in lower case: write ${lower}, not ${image}` }];
  if (at(0) !== tokens[0]) return [];
  const nearest = nearestName(image, DECLARATION_KEYWORDS);
  if (!isName) return (nearest ? [nearest] : ['single', 'job', 'couple']).map(write);
  const keywords = at(1).image === '(' ? ['couple', 'group'] : at(1).image === ':' ? ['single', 'job'] : ['job'];
  return keywords.map((keyword) => ({
    message: `a declaration starts with its keyword: put ${keywords.join(' or ')} before ${printable(image)}`,
    title: `Start with ${keyword}`,
    edits: [before(at(0), `${keyword} `)],
  }));
}

function commasBetweenChoices({ tokens, at, text }: Stop): Slip {
  let depth = 0;
  const edits = tokens.slice(tokens.indexOf(at(0))).flatMap((token, index) => {
    depth += Number(token.image === '(') - Number(token.image === ')');
    if (token.image !== ',' || depth !== 0) return [];
    const space = /\s/.test(text[endOf(token)]) ? '' : ' ';
    return replacing(at(index - 1), token, at(index + 1) ? ` >${space}` : '');
  });
  return { title: 'Put > in the place of the commas', edits };
}

const missing = (what: string, where: string, edits: Edit[]): Slip => ({
  message: `${what} is missing ${where}`,
  title: `Add ${what.replace(/^an? /, 'the ')}`,
  edits,
});
const afterName = (token: Token): string => `after ${printable(token.image)}`;
const closing = (last: Token): Slip => missing('a closing )', afterName(last), [after(last, ')')]);
const opening = (first: Token): Slip =>
  missing('an opening (', `before ${printable(first.image)}`, [before(first, '(')]);
const comma = (first: Token): Slip => missing('a comma', afterName(first), [after(first, ',')]);

function colon(last: Token, edit = after(last, ':')): Slip {
  return missing('a colon', `${afterName(last)}; it comes before the list, like job h1: s1 > s2`, [edit]);
}

function bothBrackets([first, , second]: readonly Token[], what: string): Slip {
  const message = `${what} go in brackets: (${printable(first.image)}, ${printable(second.image)})`;
  return { message, title: 'Add the brackets', edits: [before(first, '('), after(second, ')')] };
}

const HEAD = String.raw`(?:JN(?:pw(?:ww)?)?|SN|CN\(N,N\)(?:=\(N,N\))?)`;

/** `N` is any name. The likeliest slip comes first. */
const PATTERNS: readonly (readonly [pattern: string, slips: (stop: Stop) => Slip | Slip[]])[] = [
  ['^![wq]|![l]', keywordSlips],
  [`^${HEAD}![=>,][^:]*$`, ({ at }) => colon(at(-1), replacing(at(-1), at(0), ':'))],
  [`^SN=N![>~][^:]*$`, ({ at }) => colon(at(-3), replacing(at(-3), at(-2), ':'))],
  [String.raw`^(?:${HEAD}![^:]*|GN\([^)]*\)(?:pw)?![wq](?:[>~].*)?)$`, ({ at }) => colon(at(-1))],
  ['^Js![^:]*$', ({ at }) => ({ ...colon(at(-1)), message: undefined })],
  [
    '^JN!(ww?):',
    ({ caught, at }) => {
      const [word, number] = [caught[0], caught[caught.length - 1]];
      if (!/^\d+$/.test(number.image)) return [];
      const isMisspelt = word !== number && nearestName(word.image, ['positions', 'places', 'capacity', 'seats']);
      const title = `Give ${printable(at(-1).image)} positions ${number.image}`;
      const message = `a job's size is written like this: positions ${number.image}`;
      if (word === number) return { title, edits: [before(word, 'positions ')] };
      return isMisspelt ? { message, title, edits: [instead(word, 'positions')] } : [];
    },
  ],
  [String.raw`^[JGSCM](w!w+)[p:=({]`, (stop) => quoting(stop, true)],
  [String.raw`^CN!(N,N):`, ({ caught }) => bothBrackets(caught, "a couple's two people")],
  [String.raw`^CN!N,N\)`, ({ at }) => opening(at(0))],
  [String.raw`^CN\(N,(N)!?:(?:\(|!?$)`, ({ caught }) => closing(caught[0])],
  [
    String.raw`^C!\(N,N\)`,
    ({ at }) => {
      const name = spell([at(1), at(3)].map(({ image }) => nameOfText(image)).join('+'));
      const message = 'a couple needs a name before its two people, like couple c1 (s1, s2)';
      return { message, title: `Name the couple ${name}`, edits: [before(at(0), `${name} `)] };
    },
  ],
  [String.raw`^[CM][^x]*\(N!N\)`, ({ at }) => comma(at(-1))],
  [
    String.raw`^[CM].*\(N!wN\)`,
    ({ at }) => (at(0).image === 'and' ? { ...comma(at(-1)), edits: [replacing(at(-1), at(0), ',')] } : []),
  ],
  [String.raw`^(?:C.*:.*|M.*)\(N,N!(?:[>~(}l]|$)|^GN\([^)]*N!(?:[p:]|$)`, ({ at }) => closing(at(-1))],
  [String.raw`^(?:C[^)]*\).*|M.*)[:>~=]N!,N\)`, ({ at }) => opening(at(-1))],
  [
    String.raw`^(?:C[^)]*\).*|M.*)[:>~=](N!,N)(?:[>~}l]|$)`,
    ({ caught }) => bothBrackets(caught, "a couple's two jobs"),
  ],
  [String.raw`^(?:[JGS].*:.*[wqls]|C.*:.*\))!,`, commasBetweenChoices],
  [
    String.raw`^[JGS].*:(?:.*[>~])?(N![wqls]+)`,
    ({ caught }) => ({
      title: 'Put > between the choices',
      edits: caught.slice(0, -1).map((each) => after(each, ' >')),
    }),
  ],
  [String.raw`^C.*:.*\)!\(`, ({ at }) => missing('a >', 'between these two pairs', [after(at(-1), ' >')])],
  [String.raw`^[JGSC].*[(,:>~]([wl]!w+)|^M.*[{=(,wq)]([wl]!w+)=`, (stop) => quoting(stop, false)],
  [String.raw`^[JGS].*\([^)]*N!N`, ({ at }) => ({ ...comma(at(-1)), message: undefined })],
  [
    String.raw`^[JGSC].*:.*[>~]!(?:[>~]|$)`,
    ({ at }) => ({
      title: `Remove the ${at(-1).image}`,
      edits: [at(0) ? replacing(at(-1), at(0), '') : replacing(at(-2), at(-1), '')],
    }),
  ],
  [String.raw`^[JGSC].*:.*[wql)]!=`, ({ at }) => ({ title: 'Change to ~', edits: [instead(at(0), '~')] })],
  [String.raw`^MN!N=`, ({ at }) => missing('an opening {', afterName(at(-1)), [after(at(-1), ' {')])],
  [String.raw`^M.*\{.*![:>]`, ({ at }) => ({ title: 'Change to =', edits: [replacing(at(-1), at(0), ' =')] })],
  [String.raw`^M.*\{.*![wq(]`, ({ at }) => ({ title: 'Add the =', edits: [after(at(-1), ' =')] })],
  [String.raw`^M.*\{.*!,`, ({ at }) => ({ title: 'Remove the comma', edits: [instead(at(0), '')] })],
  [
    String.raw`^M[^}]*!$`,
    ({ at, tokens, text }) => ({
      title: 'Add the closing }',
      edits: [after(at(-1), at(-1).endLine === tokens[0].startLine ? ' }' : text.includes('\r') ? '\r\n}' : '\n}')],
    }),
  ],
  ['!k', ({ at }) => ({ title: `Write ${quote(at(0).image)} as a name`, edits: [instead(at(0), quote(at(0).image))] })],
];

const RULES = PATTERNS.map(([pattern, slips]) => [new RegExp(pattern.replaceAll('N', '[wql]'), 'd'), slips] as const);

/** The patterns look back from the stop, which in a very long list would be felt. */
const MOST_TOKENS = 2000;

/** What may have been meant where the parser stopped, at `tokens[stop]`. */
export function slipsAt(text: string, tokens: readonly Token[], stop: number): Slip[] {
  if (stop > MOST_TOKENS) return [];
  const shape = shapeOf(tokens, stop);
  const tokenAt = (place: number): number => (place > stop ? place - 1 : place);
  return RULES.flatMap(([pattern, slips]) => {
    const match = pattern.exec(shape);
    if (!match) return [];
    const [start = 0, end = 0] = match.indices?.slice(1).find(Boolean) ?? [];
    return slips({
      text,
      tokens,
      at: (distance) => tokens[stop + distance],
      caught: tokens.slice(tokenAt(start), tokenAt(end)),
    });
  });
}
