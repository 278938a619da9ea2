// Turns one declaration's syntax tree into a draft and the spans of its words.
import { type AstNode, GrammarUtils } from 'langium';
import type * as ast from './generated/ast';
import { OWN_LISTS, type CoupleDraft, type JobPair, type ListDraft, type SizeDraft } from '../model/input/draft';
import type { Code, Finding } from '../model/input/findings';
import { EXCEPT_NEEDS_STAR } from '../model/input/resolve-rules';
import { checkName, parseSize } from '../model/input/values';
import { isCoupleWord } from '../model/market/own-lists';
import { spell } from '../model/words/names';
import { lowerList, type ListItem, type ListKind } from './lower-list';
import { isSeparator, isWordToken, parseDeclaration, tokenize, type Token } from './parser';
import {
  nameOfText,
  rankedWords,
  wordsPart,
  type Declaration,
  type Name,
  type Names,
  type Pair,
  type ParsedSlice,
  type RuleParts,
  type Span,
  type Word,
} from './syntax';
import { FIXED_PLACE, keywordAsName, MISPLACED_STAR, strayCharacter, unexpectedToken } from './syntax-errors';

/** Parses one slice and keeps what the rest of the product needs, so that the syntax tree can be dropped. */
export function parseSlice(text: string): ParsedSlice {
  const { value, lexerErrors, parserErrors } = parseDeclaration(text);
  const stray = lexerErrors.at(0);
  const stop = parserErrors.at(0)?.token.startOffset;
  const syntaxError =
    stray && !(stop !== undefined && stop < stray.offset)
      ? strayCharacter(text, stray.offset)
      : stop !== undefined && unexpectedToken(text, stop);
  const lowering = new Lowering(separatorsOf(text));
  const declaration = lowering.declaration(syntaxError ? withSecondPartner(withoutMisreadKeyword(value), text) : value);
  if (!syntaxError) return { text, declaration, errors: lowering.errors, isWellFormed: true };
  // An unclosed quote is the cause of whatever the parser then trips over, so the first error stands alone.
  const first = lowering.errors.find(
    ({ code, at }) =>
      code === 'syntax-error' && at.start <= syntaxError.at.start && (!syntaxError.isSlip || text[at.start] === '"'),
  );
  return { text, declaration, errors: [first ?? syntaxError], isWellFormed: false };
}

/** A `group` or `except` at which a list breaks off was meant as the keyword, and is no unknown name too. */
function withoutMisreadKeyword(node: ast.Declaration): ast.Declaration {
  const last = 'ranks' in node ? node.ranks.at(-1) : undefined;
  if (!('ranks' in node) || last?.$type !== 'Word' || !['group', 'except'].includes(last.text)) return node;
  return { ...node, ranks: node.ranks.slice(0, -1) };
}

/** While the first own list is being typed, the second partner is still declared, and so is no unknown name elsewhere. */
function withSecondPartner(node: ast.Declaration, text: string): ast.Declaration {
  if (node.$type !== 'Couple' || !node.members[0]?.hasList || node.members[1]?.name?.text !== undefined) return node;
  const tokens = tokenize(text);
  const colon = tokens.findIndex(({ image }) => image === ':');
  const token = tokens.find((each, at) => at > colon && isWordToken(each) && tokens[at + 1]?.image === ':');
  if (!token) return node;
  const name = { $type: 'Word', text: token.image, $cstNode: { offset: token.startOffset } };
  return { ...node, members: [node.members[0], { name, ranks: [], exceptions: [] } as unknown as ast.Member] };
}

/** Only a list with a tie needs them, and keeping them in the tree would slow every list. */
function separatorsOf(text: string): Token[] {
  return text.includes('~') ? tokenize(text).filter(isSeparator) : [];
}

function spanOf({ $cstNode }: AstNode): Span {
  return { start: $cstNode?.offset ?? 0, end: $cstNode?.end ?? 0 };
}

/** Any part of the tree may be missing after a syntax error, whatever the generated types say. */
class Lowering {
  readonly errors: Finding<Span>[] = [];

  private readonly parts: { -readonly [Part in keyof RuleParts]: Names } = {};

  constructor(private readonly separators: readonly Token[]) {}

  declaration(node: ast.Declaration): Declaration | undefined {
    if (node.$type === 'Job' && isStar(node.name)) return this.commonOrder(node);
    const name = this.declaredName(node.name);
    if (!name) return undefined;
    const head = { name, members: [], end: spanOf(node).end };
    return this.withParts(this.named(node, head));
  }

  private withParts(declaration: Declaration | undefined): Declaration | undefined {
    return declaration && Object.keys(this.parts).length > 0 ? { ...declaration, parts: this.parts } : declaration;
  }

  private named(node: ast.Declaration, head: { name: Name; members: Word[]; end: number }): Declaration | undefined {
    const { name } = head;
    switch (node.$type) {
      case 'Job': {
        const size = this.size('job', node);
        const { list, ...spans } = this.list('job', node, nameOf);
        return { kind: 'job', ...head, ...spans, draft: { name: name.name, positions: 1, ...size, ...list } };
      }
      case 'Group': {
        const jobs = node.jobs ? this.names('jobs', node.jobs, node.jobs, "a group's jobs are named one by one") : [];
        const size = this.size('group', node);
        const { list, ...spans } = this.list('group', node, nameOf);
        const draft = { name: name.name, jobs, ...size, ...(node.isRanking && { list }) };
        return { kind: 'group', ...head, ...spans, draft };
      }
      case 'Single': {
        const fixed = this.fixed(node);
        const { list, ...spans } = this.list('single', node, nameOf);
        const draft = { name: name.name, ...(fixed && { fixed: nameOf(fixed) }), ...list };
        return { kind: 'single', ...head, ...spans, draft };
      }
      case 'Couple': {
        const [first, second] = [0, 1].map((half) => this.declaredName(node.members[half]?.name));
        if (!first || !second) return undefined;
        const own = this.ownLists(node.members, [first, second]);
        const fixed = this.fixed(node);
        const { list, ...spans } = this.list('couple', node, jobPairOf);
        const members = [first.name, second.name] as const;
        const draft = {
          name: name.name,
          members,
          ...(own && { own }),
          ...(fixed && { fixed: jobPairOf(fixed) }),
          ...list,
        };
        return { kind: 'couple', ...head, members: [first, second], ...spans, draft };
      }
      case 'Matching':
        return { kind: 'matching', ...head, ...this.matching(name.name, node.placements) };
    }
  }

  private ownLists(nodes: readonly ast.Member[], names: readonly Name[]): CoupleDraft['own'] {
    if (!nodes.some(({ hasList }) => hasList)) return undefined;
    const [first, second] = nodes.map((node, half) => {
      if (!node.hasList) {
        const [who, other] = [spell(names[half].name), spell(names[1 - half].name)];
        const cause = `${other} has an own list, so ${who} needs one too, like ${who}: h1 > h2`;
        this.report('invalid-couple', names[half], cause);
        return { ranks: [] };
      }
      const { list, entries } = this.list('own', node, nameOf);
      this.parts[OWN_LISTS[half]] = { start: names[half].end, end: spanOf(node).end, words: entries as Word[] };
      return list;
    });
    return [first, second];
  }

  private commonOrder(node: ast.Job): Declaration {
    if (node.positions?.text !== undefined) {
      const cause = 'job * is the common order and declares no job, so it has no positions; give them to each job';
      this.report('invalid-positions', spanOf(node.positions), cause);
    }
    const { list, ...spans } = this.list('common', node, nameOf);
    const name = { ...spanOf(node.name), name: '*' };
    return { kind: 'common', name, members: [], end: spanOf(node).end, ...spans, draft: { name: '*', ...list } };
  }

  private matching(name: string, nodes: ast.Placement[]): Pick<Declaration, 'entries' | 'draft'> {
    const placements = nodes.flatMap((node) => {
      const [who, value] = [
        this.declaredName(node.who, MISPLACED_STAR.matching),
        this.entry(node.value, MISPLACED_STAR.matching),
      ];
      return who && value ? [{ start: who.start, end: value.end, who, value }] : [];
    });
    const entries = placements.map(({ who, value }) => ({
      who: who.name,
      jobs: rankedWords(value).map((word) => word.name),
    }));
    return { entries: placements, draft: { name, entries } };
  }

  private list<Rank>(
    kind: ListKind,
    { ranks, exceptions }: Exclude<ast.Declaration, ast.Matching> | ast.Member,
    rankOf: (entry: Word | Pair) => Rank,
  ): Pick<Declaration, 'entries' | 'star' | 'closingNone'> & { list: ListDraft<Rank> } {
    const items = ranks.map((node): ListItem => {
      if (isStar(node)) return { ...spanOf(node), isStar: true };
      const word = kind === 'couple' && node.$type === 'Word' && node.text;
      return isCoupleWord(word) ? { ...spanOf(node), name: word, word } : this.entry(node, MISPLACED_STAR.pair);
    });
    const from = ranks.length > 0 ? spanOf(ranks[0]).start : 0;
    const separators = this.separators
      .filter(({ startOffset }) => startOffset > from)
      .slice(0, Math.max(0, ranks.length - 1));
    const { tiers, words, ...spans } = lowerList(
      kind,
      items,
      separators.map(({ image }) => image),
      (...finding) => this.report(...finding),
    );
    if (words.length > 0) this.parts.words = wordsPart(words.map(({ start, end, name }) => ({ start, end, name })));
    const except = exceptions.flatMap((node) => this.exception(node, ranks, spans.star));
    const list = {
      ranks: spans.entries.map(rankOf),
      ...(tiers && { tiers }),
      ...(spans.star && { open: true as const }),
      ...(except.length > 0 && { except }),
      ...(words.length > 0 && { words: words.map(({ word, after }) => ({ word, after })) }),
    };
    return { ...spans, list };
  }

  private exception(node: ast.Exception, ranks: readonly (ast.Word | ast.Pair)[], star?: Span): string[] {
    const { start } = spanOf(node);
    const before = ranks.findLast((rank) => spanOf(rank).start < start);
    if (!isStar(before)) this.report('invalid-rule', { start, end: start + 'except'.length }, EXCEPT_NEEDS_STAR);
    // A `*` that is out of place has its own error.
    if (!before || !node.names || spanOf(before).start !== star?.start) return [];
    return this.names('except', node, node.names, 'except takes names, like * except (a, b)');
  }

  /** `rule` says why neither `*` nor `none` can be among them. */
  private names(part: 'jobs' | 'except', whole: AstNode, { words: nodes }: ast.Names, rule: string): string[] {
    const words = nodes.flatMap((node) => this.declaredName(node, rule) ?? []);
    this.parts[part] = { ...spanOf(whole), words };
    return words.map(({ name }) => name);
  }

  private fixed(node: ast.Single | ast.Couple): Word | Pair | undefined {
    const rule = FIXED_PLACE[node.$type === 'Couple' ? 'couple' : 'single'];
    const fixed = this.entry(node.fixed, rule);
    if (!fixed) return undefined;
    const fits = 'halves' in fixed ? node.$type === 'Couple' : node.$type === 'Single' && fixed.name !== null;
    if (!fits) return this.report('syntax-error', fixed, rule);
    const start = GrammarUtils.findNodeForKeyword(node.$cstNode, '=')?.offset ?? fixed.start;
    this.parts.fixed = { start, end: fixed.end, words: rankedWords(fixed) };
    return fixed;
  }

  /** `ifStar` says why a `*` cannot stand here. */
  private entry(node: ast.Word | ast.Pair | undefined, ifStar: string): Word | Pair | undefined {
    if (node?.$type !== 'Pair') return this.word(node, ifStar);
    const [first, second] = [this.word(node.first, ifStar), this.word(node.second, ifStar)];
    const { start, end } = spanOf(node);
    return first && second && { start, end, halves: [first, second] };
  }

  private word(node: ast.Word | undefined, ifStar: string): Word | undefined {
    const text: string | undefined = node?.text;
    if (!node || text === undefined) return undefined;
    const start = node.$cstNode?.offset ?? 0;
    const end = start + text.length;
    if (text === '*') return this.report('syntax-error', { start, end }, ifStar);
    const name = text === 'none' ? null : nameOfText(text);
    if (name !== undefined) return { start, end, name };
    const isClosed = /^"(?:[^"\\]|\\.)*"$/s.test(text);
    const cause = isClosed
      ? 'a quoted name uses the escapes of JSON: \\" for a quote, \\\\ for a backslash, \\t for a tab'
      : 'this name needs its closing " on the same line';
    return this.report('syntax-error', { start, end }, cause);
  }

  private declaredName(node: ast.Word | undefined, ifStar = MISPLACED_STAR.name): Name | undefined {
    const word = this.word(node, ifStar);
    if (!word) return undefined;
    if (word.name === null) return this.report('syntax-error', word, keywordAsName('none'));
    const fault = checkName(word.name);
    return fault ? this.report('invalid-name', word, fault) : { ...word, name: word.name };
  }

  private size(of: 'job' | 'group', { positions, ifOpen }: ast.Job | ast.Group): SizeDraft | undefined {
    if (positions?.text === undefined) return undefined;
    const last = ifOpen?.text === undefined ? positions : ifOpen;
    this.parts.size = { start: spanOf(positions).start, end: spanOf(last).end, words: [] };
    if (last !== positions && positions.text !== '0')
      return this.report('invalid-positions', spanOf(positions), 'only 0 comes before or, like positions 0 or 3..5');
    const size = parseSize(last.text, of, last !== positions);
    return 'fault' in size ? this.report('invalid-positions', spanOf(last), size.fault) : size;
  }

  private report(code: Code, { start, end }: Span, message: string): undefined {
    this.errors.push({ code, at: { start, end }, message });
    return undefined;
  }
}

function isStar(node: ast.Word | ast.Pair | undefined): boolean {
  return node?.$type === 'Word' && node.text === '*';
}

function nameOf(entry: Word | Pair): string {
  return (entry as Word).name as string;
}

function jobPairOf(entry: Word | Pair): JobPair {
  const [first, second] = (entry as Pair).halves;
  return [first.name, second.name];
}
