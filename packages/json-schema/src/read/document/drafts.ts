import { primitiveText, quote } from '@decant/format/internal';

/** The ways in which the drafts of JSON Schema differ. */
export interface Draft {
  /** The keywords of other drafts, which this draft ignores. */
  readonly ignored: ReadonlySet<string>;
  /** Whether the keywords beside a `$ref` are ignored. */
  readonly ignoresRefSiblings: boolean;
  /** The types that `exclusiveMinimum` and `exclusiveMaximum` may have. */
  readonly exclusiveTypes: readonly string[];
  /** Whether `items` may be a list, which is `prefixItems` now. */
  readonly hasItemLists: boolean;
  /** Whether the fragment of an `$id` names an anchor. */
  readonly hasIdAnchors: boolean;
  /** Whether an item that `contains` accepts is evaluated. */
  readonly containsEvaluates: boolean;
  /** Whether its meta-schema demands that `format` is checked. */
  readonly needsFormats?: boolean;
}

/** Why the `$schema` of a document cannot be used. */
export interface UnknownDraft {
  readonly reason: string;
  /** The meta-schema that is missing from the option `documents`. */
  readonly document?: string | undefined;
}

const SINCE_2019 =
  '$anchor dependentRequired dependentSchemas minContains maxContains unevaluatedItems unevaluatedProperties';
const ONLY_2019 = '$recursiveAnchor $recursiveRef';
const SINCE_2020 = '$dynamicAnchor $dynamicRef prefixItems';

/** The keywords of the vocabularies that a meta-schema may leave out, by the end of their URI. */
const VOCABULARIES: Readonly<Record<string, string>> = {
  applicator:
    'prefixItems items additionalItems contains additionalProperties properties patternProperties dependentSchemas dependencies propertyNames if then else allOf anyOf oneOf not',
  unevaluated: 'unevaluatedItems unevaluatedProperties',
  validation:
    'type const enum multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems uniqueItems maxContains minContains maxProperties minProperties required dependentRequired',
};

const VOCABULARY =
  /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\/(core|applicator|unevaluated|validation|meta-data|content|format(?:-annotation|-assertion)?)$/;

function wordsOf(...lists: string[]): Set<string> {
  return new Set(lists.flatMap((list) => list.split(' ')));
}

/**
 * The draft of a schema without `$schema`. It is 2020-12, but older forms such as a list of `items`
 * keep their old meaning. Ignoring them would give a verdict that the author did not intend.
 */
function unnamed(): Draft {
  return {
    ignored: wordsOf('id'),
    ignoresRefSiblings: false,
    exclusiveTypes: ['number', 'boolean'],
    hasItemLists: true,
    hasIdAnchors: true,
    containsEvaluates: true,
  };
}

function draftNamed(name: string): Draft | undefined {
  const modern = { ...unnamed(), exclusiveTypes: ['number'], hasIdAnchors: false };
  const older = { ...unnamed(), exclusiveTypes: ['number'], ignoresRefSiblings: true };
  const afterDraft07 = `${SINCE_2019} ${ONLY_2019} ${SINCE_2020}`;
  switch (name) {
    case 'draft-2020-12':
      return { ...modern, ignored: wordsOf('id nullable', ONLY_2019), hasItemLists: false };
    case 'draft-2019-09':
      return { ...modern, ignored: wordsOf('id nullable', SINCE_2020), containsEvaluates: false };
    // Real schemas of drafts 4 and 6 use `const`, `contains`, `propertyNames` and `if`, because Ajv
    // honours them there. So these keywords count in every draft.
    case 'draft-07':
    case 'draft-06':
      return { ...older, ignored: wordsOf('id nullable', afterDraft07) };
    case 'draft-04':
      return {
        ...older,
        ignored: wordsOf('$id nullable', afterDraft07),
        exclusiveTypes: ['boolean'],
      };
    // OpenAPI 3.0 forbids the keywords that it lacks. If a schema has one anyway, it is applied.
    case 'openapi-3.0':
      return { ...unnamed(), ignored: wordsOf('id $id'), ignoresRefSiblings: true };
    default:
      return undefined;
  }
}

/** The draft that the option `dialect` names. */
export function dialectNamed(name: string | undefined): Draft {
  const draft = name === undefined ? unnamed() : draftNamed(name);
  if (draft) return draft;
  throw new TypeError(
    `fromJsonSchema() knows no dialect ${primitiveText(name)}. It reads draft-2020-12, ` +
      'draft-2019-09, draft-07, draft-06, draft-04 and openapi-3.0.',
  );
}

/** The draft of an official meta-schema. A URI without a version stands for `defaultDraft`. */
export function officialDraft(uri: string, defaultDraft: Draft): Draft | undefined {
  const address = uri.replace(/^https?:\/\/|#$/g, '');
  if (address === 'json-schema.org/schema') return defaultDraft;
  if (/^spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(address)) {
    return draftNamed('draft-2020-12');
  }
  const version = /^json-schema\.org\/draft[-/]([\d-]+)\/schema$/.exec(address)?.[1];
  return version === undefined ? undefined : draftNamed(`draft-${version}`);
}

/** The draft of the schemas in an OpenAPI document, or `undefined` for any other document. */
export function openApiDraft({ openapi }: Readonly<Record<string, unknown>>): Draft | undefined {
  if (typeof openapi !== 'string') return undefined;
  return draftNamed(/^3\.0(?:\.|$)/.test(openapi) ? 'openapi-3.0' : 'draft-2020-12');
}

/** Limits a draft to the vocabularies that a meta-schema lists. */
export function withVocabularies(draft: Draft, listed: object): Draft | UnknownDraft {
  const names = new Map<string | undefined, unknown>();
  for (const [uri, isRequired] of Object.entries(listed)) {
    const name = VOCABULARY.exec(uri)?.[1];
    if (!name && isRequired)
      return { reason: `$schema needs the unknown vocabulary ${quote(uri)}` };
    names.set(name, isRequired);
    if (name === 'applicator' && uri.includes('2019-09')) names.set('unevaluated', isRequired);
  }
  const absent = Object.entries(VOCABULARIES).filter(([name]) => !names.has(name));
  return {
    ...draft,
    ignored: wordsOf(...draft.ignored, ...absent.map(([, keywords]) => keywords)),
    needsFormats: names.get('format-assertion') === true || names.get('format') === true,
  };
}
