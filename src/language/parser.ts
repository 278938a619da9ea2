// Sets up Langium's lexer and parser for one declaration at a time.
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  type CstNodeBuilder,
  DefaultTokenBuilder,
  DefaultValueConverter,
  EmptyFileSystem,
  type Grammar,
  inject,
  type LangiumCoreServices,
  type LexerResult,
  type ParseResult,
} from 'langium';
import type * as ast from './generated/ast';
import { MatchGeneratedModule, MatchGeneratedSharedModule } from './generated/module';
import { KEYWORDS } from '../model/words/vocabulary';

export type Token = LexerResult['tokens'][number];
type TokenType = Token['tokenType'];

function isKeyword({ name }: TokenType): boolean {
  return /^[a-z]+$/.test(name);
}

class MatchTokenBuilder extends DefaultTokenBuilder {
  override buildTokens(grammar: Grammar): TokenType[] {
    const tokens = super.buildTokens(grammar) as TokenType[];
    const [bare, space] = ['BARE', 'SPACE'].map((name) => tokens.find((token) => token.name === name));
    for (const token of tokens) {
      // Langium misses the longer alternative of a terminal with the `u` flag, and would read `jobs2` as `job`, `s2`.
      if (isKeyword(token)) token.LONGER_ALT = bare;
      // The formatter finds comments between tokens, so the tree need not hold them.
      if (token.GROUP === 'hidden') token.GROUP = space?.GROUP;
    }
    return tokens;
  }
}

/** Leaves quotes on, so that lowering can tell `none` from `"none"` and report a bad escape. */
class RawValueConverter extends DefaultValueConverter {
  override convert(input: string): string {
    return input;
  }
}

let services: LangiumCoreServices | undefined;

function parserServices(): LangiumCoreServices['parser'] {
  if (!services) {
    const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), MatchGeneratedSharedModule);
    services = inject(createDefaultCoreModule({ shared }), MatchGeneratedModule, {
      parser: {
        TokenBuilder: () => new MatchTokenBuilder(),
        ValueConverter: () => new RawValueConverter(),
        // Parsing starts afresh at each declaration, so recovery would only add guesses.
        ParserConfig: () => ({ maxLookahead: 1, recoveryEnabled: false }),
      },
    });
    // There are no hidden tokens, yet Langium would look for their place at every token, in time quadratic in a list.
    const { nodeBuilder } = services.parser.LangiumParser as unknown as { nodeBuilder: CstNodeBuilder };
    nodeBuilder.addHiddenNodes = (): void => undefined;
  }
  return services.parser;
}

/** After an error, the tree holds what came before it. */
export function parseDeclaration(text: string): ParseResult<ast.Declaration> {
  return parserServices().LangiumParser.parse<ast.Declaration>(text, { rule: 'Declaration' });
}

export function tokenize(text: string): Token[] {
  return parserServices().Lexer.tokenize(text).tokens;
}

export function isWordToken({ tokenType }: Token): boolean {
  const { name } = tokenType;
  return name === 'BARE' || name === 'QUOTED' || name === 'none' || (isKeyword(tokenType) && !KEYWORDS.has(name));
}

/** Whether it stands between the entries of a list. */
export function isSeparator(token: Token | undefined): boolean {
  return token?.image === '>' || token?.image === '~';
}

export function endOf(token: Token): number {
  return token.startOffset + token.image.length;
}
