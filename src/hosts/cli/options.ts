// Turns parameters into the command line's options.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Parameter, ParametersFor } from '../../app/operations/parameters';
import { Refusal } from '../../app/operations/refusal';

export interface JsonOptions {
  readonly json?: true;
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  matchwright ${line}`).join('\n')}`;
}

/** Lets commander name the option whose value is refused. */
export function parsedBy<Value>(fromText: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return fromText(text);
    } catch (error) {
      throw error instanceof Refusal ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export function withParameters<Options>(command: Command, parameters: ParametersFor<Options>): Command {
  for (const [name, parameter] of Object.entries<Parameter<unknown>>(parameters)) {
    const { placeholder, choices, fallback, conflicts } = parameter;
    const flag = `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    const option = new Option(placeholder ? `${flag} <${placeholder}>` : flag, parameter.description);
    const parse = parsedBy(parameter.fromText);
    if (choices) option.choices(choices);
    else if (parameter.isRepeated)
      option.argParser((text, earlier: unknown) => [earlier === fallback ? [] : earlier, parse(text)].flat());
    else if (placeholder) option.argParser(parse);
    if (fallback !== undefined) option.default(fallback);
    if (conflicts) option.conflicts(conflicts);
    command.addOption(option.makeOptionMandatory(parameter.isRequired ?? false));
  }
  return command;
}
