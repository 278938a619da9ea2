// Parses JSON text, and finds the place of a value in it.
import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { placeFinder } from '../../model/input/lines';
import { type Place, refusal } from '../../model/input/problems';
import { quote } from '../../model/words/names';

export type JsonPath = readonly (string | number)[];

export interface JsonDocument {
  readonly value: unknown;
  readonly placeOf: (path: JsonPath) => Place;
}

/** Deeper than anything of ours, and far from the end of the stack. */
const DEEPEST = 20;

/** Strict JSON with places. A repeated key is an error, where `JSON.parse` would keep the last. */
export function parseJson(file: string, text: string): JsonDocument {
  const placeAt = placeFinder(file, text);
  const refuse = (offset: number, cause: string): never => {
    throw refusal('syntax-error', placeAt(offset), cause);
  };
  const open: (Set<string> | undefined)[] = [];
  const enter = (offset: number, keys?: Set<string>): void => {
    if (open.push(keys) > DEEPEST) refuse(offset, 'this is nested more deeply than a market or matching is');
  };
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: (offset) => enter(offset, new Set()),
    onArrayBegin: (offset) => enter(offset),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) refuse(offset, `${quote(key)} is given twice`);
      open.at(-1)?.add(key);
    },
    onError: (code, offset) =>
      refuse(offset, `this is not valid JSON:${printParseErrorCode(code).replace(/[A-Z]/g, ' $&').toLowerCase()}`),
  };
  visit(text, visitor, { disallowComments: true });
  let tree: Node | undefined;
  return {
    value: JSON.parse(text),
    placeOf(path) {
      tree ??= parseTree(text) as Node;
      return placeAt(findNodeAtLocation(tree, [...path])?.offset ?? 0);
    },
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
