// An operation's options, each described and checked once, whether it was typed or comes from a program.
import { MAX_SEED } from '../../model/lottery/random';
import { figure, listed } from '../../model/words/english';
import { DEFAULT_LIMIT } from '../tasks/listing';
import { Refusal } from './refusal';

export interface Parameter<Value> {
  readonly description: string;
  /** What help calls the value. A switch has none. */
  readonly placeholder?: string;
  readonly choices?: readonly string[];
  readonly fallback?: Value;
  readonly isRequired?: true;
  /** It may be given several times. `fromText` then gives a list, and the lists are joined. */
  readonly isRepeated?: true;
  /** Another option that cannot be given with this one. */
  readonly conflicts?: string;
  /** Throws a `Refusal` that says what to give. */
  readonly fromText: (text: string) => Value;
  /** Where a program may give what no one would type. */
  readonly fromValue?: (value: unknown) => Value;
}

export type ParametersFor<Options> = { readonly [Name in keyof Options]-?: Parameter<NonNullable<Options[Name]>> };

/** What any client may have sent, in any shape. */
export function fieldsOf(given: unknown): Readonly<Record<string, unknown>> {
  return typeof given === 'object' && given !== null ? (given as Record<string, unknown>) : {};
}

/** Checks a program's options. Those that the operation does not know are left out. */
export function readOptions<Options>(parameters: ParametersFor<Options>, given: unknown): Options {
  const entries = Object.entries<Parameter<unknown>>(parameters).map(([name, parameter]) => {
    const value = fieldsOf(given)[name] ?? parameter.fallback;
    try {
      if (value === undefined && parameter.isRequired) throw new Refusal('Give it.');
      if (value === undefined) return [name, undefined];
      if (parameter.fromValue) return [name, parameter.fromValue(value)];
      const texts = [value].flat().map(String);
      if (parameter.isRepeated) return [name, texts.flatMap((each) => parameter.fromText(each))];
      return [name, parameter.fromText(texts.join())];
    } catch (error) {
      // A TypeError is from a value that cannot be made a text or a number.
      if (!(error instanceof Refusal || error instanceof TypeError)) throw error;
      throw new Refusal(
        `The option ${name} is not valid. ${error instanceof Refusal ? error.message : 'Give a plain value.'}`,
      );
    }
  });
  return Object.fromEntries(entries) as Options;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (typed) => {
    const text = typed.replace(/,(?=\d{3}\b)/g, '');
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Refusal(`Give a whole number from ${figure(least)} to ${figure(most)}.`);
  };
}

export function listOf<T>(parse: (text: string) => T): (text: string) => T[] {
  return (text) => [...new Set(text.split(',').map((each) => parse(each.trim())))];
}

/** The same option, which collects a list when it is given several times. */
export function repeated<Value>({ description, placeholder, fromText }: Parameter<Value>): Parameter<readonly Value[]> {
  return { description, placeholder, isRepeated: true, fromText: (text) => [fromText(text)] };
}

export function switchParameter(description: string): Parameter<boolean> {
  return { description, fromText: () => true, fromValue: Boolean };
}

export function textParameter(placeholder: string, description: string): Parameter<string> {
  return { placeholder, description, fromText: (text) => text };
}

export function choiceParameter<Choice extends string>(
  placeholder: string,
  description: string,
  choices: readonly Choice[],
): Parameter<Choice> {
  const fromText = (text: string): Choice => {
    if (choices.includes(text as Choice)) return text as Choice;
    throw new Refusal(`Give ${listed(choices, Infinity, 'or')}.`);
  };
  return { placeholder, description, choices, fromText };
}

export function seedParameter(description: string): Parameter<number> {
  return { placeholder: 'number', description, fromText: wholeNumber(0, MAX_SEED) };
}

/** A program may give Infinity. */
function anyNumber(value: unknown): number {
  if (Number.isNaN(Number(value))) throw new Refusal('Give a number.');
  return Number(value);
}

export function limitParameter(
  description = `stop after this many (default: at most ${DEFAULT_LIMIT}, with exit status 3)`,
): Parameter<number> {
  return { placeholder: 'count', description, fromText: wholeNumber(1, 1_000_000), fromValue: anyNumber };
}

export function timeLimitParameter(usual?: number, description = 'stop searching after this long'): Parameter<number> {
  return {
    placeholder: 'seconds',
    description: description + (usual ? ` (default: ${usual})` : ''),
    fromText(text) {
      if (/^\d*\.?\d+$/.test(text)) return Number(text);
      throw new Refusal('Give a number of seconds, like 30 or 0.5.');
    },
    fromValue: anyNumber,
  };
}

export interface SearchLimits {
  readonly limit?: number;
  /** In seconds. */
  readonly timeLimit?: number;
}

/** Searches that grow factorially always have a time limit. */
export const DEFAULT_SECONDS = 20;
