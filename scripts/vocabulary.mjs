// Copies the grammar's keywords and terminals to a file that code can import without loading Langium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AstUtils, EmptyFileSystem, GrammarAST } from 'langium';
import { createLangiumGrammarServices } from 'langium/grammar';
import { root } from './project.mjs';

const VOCABULARY = join(root, 'src/model/words/vocabulary.ts');

/** A keyword that the rule `Word` takes can be a name, except for `none`. Every other one is reserved. */
export function vocabularyOf(grammar) {
  const { rules } = createLangiumGrammarServices(EmptyFileSystem).grammar.parser.LangiumParser.parse(grammar).value;
  const ruleNamed = (name) => rules.find((rule) => rule.name === name);
  const wordsIn = (rule) =>
    AstUtils.streamAllContents(rule)
      .filter((node) => GrammarAST.isKeyword(node) && /^\p{L}/u.test(node.value))
      .map(({ value }) => value)
      .toArray();
  const keywords = [...new Set(rules.flatMap(wordsIn))];
  const names = wordsIn(ruleNamed('Word')).filter((word) => word !== 'none');
  return {
    keywords,
    reserved: keywords.filter((word) => !names.includes(word)),
    declarations: ruleNamed('Declaration').definition.elements.map(({ rule }) => wordsIn(ruleNamed(rule.$refText))[0]),
    terminals: rules.filter(GrammarAST.isTerminalRule).map(({ name, definition }) => [name, definition.regex]),
  };
}

export function writeVocabulary() {
  const { reserved, declarations, terminals } = vocabularyOf(
    readFileSync(join(root, 'src/language/match.langium'), 'utf8'),
  );
  const list = (words) => `[${words.map((word) => `'${word}'`).join(', ')}]`;
  const text = `// The build writes this from src/language/match.langium. Change the grammar, not this file.

/** The words that need quotes to be names. */
export const KEYWORDS: ReadonlySet<string> = new Set(${list(reserved)});

export const DECLARATION_KEYWORDS = ${list(declarations)} as const;

export const TERMINALS = {
${terminals.map(([name, pattern]) => `  ${name}: ${pattern},\n`).join('')}};
`;
  if (text !== readFileSync(VOCABULARY, 'utf8').replaceAll('\r\n', '\n')) writeFileSync(VOCABULARY, text);
}
