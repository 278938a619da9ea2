// Reads a JSON market and checks it against the schema.
import type { DefinedError } from 'ajv';
import schema from '../../../schemas/market.schema.json';
import type { ApplicantDraft, SizeDraft, Spot } from '../../model/input/draft';
import { loadDraft, type LoadedMarket } from '../../model/input/loaded-market';
import { refusal } from '../../model/input/problems';
import { entriesOf } from '../../model/input/to-draft';
import { normalName } from '../../model/input/values';
import { quote } from '../../model/words/names';
import { isRecord, parseJson, type JsonDocument, type JsonPath } from './document';
import { coupleListOf, couplePath, entryPath, listDraftOf, normalPair } from './lists';
import { FORMAT, VERSION, type JsonApplicant, type JsonSized, type MarketFile } from './market-file';
import { checkSchema } from './schema';

export function loadJsonMarket(file: string, text: string, keepsOutdated?: boolean): LoadedMarket {
  const document = parseJson(file, text);
  const { jobs, groups = [], applicants, commonOrder, matchings = [], notes } = validated(document);
  const draft = {
    jobs: jobs.map((job) => ({
      ...normalSized(job),
      positions: job.positions ?? 1,
      ...listDraftOf(job, normalName),
    })),
    groups: groups.map(({ ranks, ...group }) => ({
      ...normalSized(group),
      jobs: group.jobs.map(normalName),
      list: ranks && listDraftOf({ ...group, ranks }, normalName),
    })),
    commonOrder: commonOrder && listDraftOf({ ranks: commonOrder }, normalName),
    applicants: applicants.map(normalApplicant),
    matchings: matchings.map(({ name, assignment }) => ({ name: normalName(name), entries: entriesOf(assignment) })),
  };
  const keys = matchings.map(({ assignment }) => Object.keys(assignment));
  const pathOf = (spot: Spot): JsonPath => {
    const { side, index, entry, half, star, part, item } = spot;
    if (side === 'common') return ['commonOrder', ...(entry === undefined ? [] : entryPath(commonOrder ?? [], entry))];
    const own = [`${side}s`, index];
    const applicant = side === 'applicant' ? applicants[index] : undefined;
    const inCouple = applicant?.members && couplePath(applicant, spot);
    if (inCouple) return [...own, ...inCouple];
    const lists = side === 'job' ? jobs : side === 'group' ? groups : applicants;
    const field = star ? 'openList' : part === 'size' ? 'minimum' : part;
    if (field) {
      // A field may be missing where an option of the command has added its rule.
      const value: unknown = lists[index][field as 'except'];
      return [
        ...own,
        ...(value === undefined ? ['name'] : Array.isArray(value) && item !== undefined ? [field, item] : [field]),
      ];
    }
    if (entry === undefined) return half === undefined ? [...own, 'name'] : [...own, 'members', half];
    if (side === 'matching') return [...own, 'assignment', keys[index][entry]];
    return [...own, 'ranks', ...entryPath(lists[index].ranks ?? [], entry)];
  };
  return { ...loadDraft(draft, (spot) => document.placeOf(pathOf(spot)), [], keepsOutdated), notes };
}

function normalSized({ name, positions, minimum, mayClose }: JsonSized): SizeDraft & { name: string } {
  return { name: normalName(name), positions, minimum, mayClose: mayClose || undefined };
}

function normalApplicant(applicant: JsonApplicant): ApplicantDraft {
  const name = normalName(applicant.name);
  if (!applicant.members)
    return { name, fixed: applicant.fixed && normalName(applicant.fixed), ...listDraftOf(applicant, normalName) };
  const [first, second] = applicant.members.map(normalName);
  return {
    name,
    members: [first, second],
    fixed: applicant.fixed && normalPair(applicant.fixed),
    ...coupleListOf(applicant),
  };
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
  checkSchema({ value, placeOf }, schema, 'the market', faultOf);
  return value as unknown as MarketFile;
}

function faultOf(error: DefinedError): string | undefined {
  switch (error.keyword) {
    case 'minItems':
    case 'maxItems':
      return error.params.limit === 1 ? 'is empty; leave it out' : 'must have two entries, one for each partner';
    case 'false schema':
      return `needs "version": ${/\/(?:groups|minimum|mayClose|except|fixed|ownLists)$/.test(error.instancePath) ? 3 : 2}`;
    case 'enum':
      return error.instancePath.includes('/ranks/')
        ? 'must be a pair, or one of the words "together", "apart" and "alone"'
        : undefined;
    case 'dependencies':
      return `has ${quote(error.params.property)}, and so needs the field ${quote(error.params.missingProperty)}`;
    case 'const':
      return error.instancePath.endsWith('/openList')
        ? 'is not for a couple, which names each pair'
        : `must be ${JSON.stringify(error.params.allowedValue)}`;
    case 'not':
      return 'places no one; leave it out';
    default:
      return undefined;
  }
}
