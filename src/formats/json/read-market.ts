// Reads a JSON market and checks it against the schema.
import { Ajv, type DefinedError } from 'ajv';
import schema from '../../../schemas/market.schema.json';
import type { ApplicantDraft, JobPair, Spot } from '../../input/draft';
import { Findings } from '../../input/findings';
import { loadDraft, type LoadedMarket } from '../../input/loaded-market';
import { MarketError, type Place, problemsOf, refusal } from '../../input/problems';
import { entriesOf } from '../../input/to-draft';
import { excerpt, normalName } from '../../input/values';
import { quote } from '../../wording/names';
import { isRecord, type JsonDocument, type JsonPath, parseJson } from './document';
import { entryPath, listDraftOf } from './lists';
import { FORMAT, type JsonApplicant, type MarketFile, VERSION } from './market-file';

export function loadJsonMarket(file: string, text: string): LoadedMarket {
  const document = parseJson(file, text);
  const { jobs, applicants, commonOrder, matchings = [], notes } = validated(document);
  const draft = {
    jobs: jobs.map((job) => ({
      name: normalName(job.name),
      positions: job.positions ?? 1,
      ...listDraftOf(job, normalName),
    })),
    commonOrder: commonOrder && listDraftOf({ ranks: commonOrder }, normalName),
    applicants: applicants.map(normalApplicant),
    matchings: matchings.map(({ name, assignment }) => ({ name: normalName(name), entries: entriesOf(assignment) })),
  };
  const keys = matchings.map(({ assignment }) => Object.keys(assignment));
  const pathOf = ({ side, index, entry, half, star }: Spot): JsonPath => {
    if (side === 'common') return ['commonOrder', ...(entry === undefined ? [] : entryPath(commonOrder ?? [], entry))];
    const own = [`${side}s`, index];
    if (star) return [...own, 'openList'];
    if (entry === undefined) return half === undefined ? [...own, 'name'] : [...own, 'members', half];
    if (side === 'matching') return [...own, 'assignment', keys[index][entry]];
    const path = [...own, 'ranks', ...entryPath((side === 'job' ? jobs : applicants)[index].ranks, entry)];
    return side === 'applicant' && applicants[index].members && half !== undefined ? [...path, half] : path;
  };
  return { ...loadDraft(draft, (spot) => document.placeOf(pathOf(spot))), notes };
}

function normalApplicant(applicant: JsonApplicant): ApplicantDraft {
  const name = normalName(applicant.name);
  if (!applicant.members) return { name, ...listDraftOf(applicant, normalName) };
  const [first, second] = applicant.members.map(normalName);
  const normalPair = ([one, other]: JobPair): JobPair => [one && normalName(one), other && normalName(other)];
  return { name, members: [first, second], ...listDraftOf(applicant, normalPair) };
}

function validated({ value, placeOf }: JsonDocument): MarketFile {
  if (!isRecord(value) || value.format !== FORMAT) {
    const hint = isRecord(value) && 'assignment' in value ? '; this is a result, which goes after --matching' : '';
    throw refusal('syntax-error', placeOf([]), `a JSON market has "format": "${FORMAT}"${hint}`);
  }
  if (typeof value.version === 'number' && value.version > VERSION) {
    const cause = `this market has version ${value.version}, and needs a newer Matchwright; this one reads up to ${VERSION}`;
    throw refusal('unreadable-file', placeOf(['version']), cause);
  }
  const validate = new Ajv({
    allErrors: true,
    strict: false,
    validateSchema: false,
    unicode: false,
    logger: false,
  }).compile(schema);
  if (validate(value)) return value as unknown as MarketFile;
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
    errors.add('syntax-error', placeOf(path), `${subject || 'the market'} ${faultOf(error)}`);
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
    case 'minItems':
    case 'maxItems':
      return error.params.limit === 1 ? 'is empty; leave it out' : 'must have two entries, one for each partner';
    case 'false schema':
      return 'needs "version": 2';
    case 'enum':
      return `must be ${error.params.allowedValues.join(' or ')}`;
    case 'const':
      return error.instancePath.endsWith('/openList')
        ? 'is not for a couple, which names each pair'
        : `must be ${JSON.stringify(error.params.allowedValue)}`;
    case 'not':
      return 'places no one; leave it out';
    default:
      return (error.message ?? 'is not valid').replace('NOT', 'not');
  }
}
