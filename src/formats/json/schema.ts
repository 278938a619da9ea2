// Checks a JSON document against a schema, and says each fault at its place.
import { Ajv, type DefinedError, type Options } from 'ajv';
import options from './ajv-options.json';
import { Findings } from '../../model/input/findings';
import { MarketError, type Place, problemsOf } from '../../model/input/problems';
import { excerpt } from '../../model/input/values';
import { quote } from '../../model/words/names';
import type { JsonDocument } from './document';

/** `whole` names the document, and `ownFault` words what only this schema can explain. */
export function checkSchema(
  { value, placeOf }: JsonDocument,
  schema: object,
  whole: string,
  ownFault?: (error: DefinedError) => string | undefined,
): void {
  const validate = new Ajv(options as Options).compile(schema);
  if (validate(value)) return;
  const errors = new Findings<Place>();
  for (const error of (validate.errors as DefinedError[]).filter(({ keyword }) => keyword !== 'if').slice(0, 1000)) {
    const steps = error.instancePath
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    const path = steps.map((step, index) =>
      /^\d+$/.test(step) && steps[index - 1] !== 'assignment' ? Number(step) : step,
    );
    const subject = path
      .map((step) => (typeof step === 'number' ? `[${step}]` : `.${excerpt(step)}`))
      .join('')
      .slice(1);
    errors.add('syntax-error', placeOf(path), `${subject || whole} ${ownFault?.(error) ?? faultOf(error)}`);
  }
  throw new MarketError(problemsOf(errors.list()));
}

function faultOf(error: DefinedError): string {
  switch (error.keyword) {
    case 'additionalProperties':
      return `has the unknown field ${quote(excerpt(error.params.additionalProperty))}`;
    case 'required':
      return `needs the field ${quote(error.params.missingProperty)}`;
    case 'type':
      return `must be of the type ${String(error.params.type).replace(',', ' or ')}`;
    case 'enum':
      return `must be ${error.params.allowedValues.join(' or ')}`;
    default:
      return (error.message ?? 'is not valid').replace('NOT', 'not');
  }
}
