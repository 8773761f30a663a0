import { Identities } from '@decant/collections/internal';
import { lazy, unknown, type Decoder } from '@decant/core';
import { memoize } from '@decant/core/internal';
import type { JsonSchema } from '../../keywords.js';
import { isNothing } from '../../schema.js';
import { subschemasOf } from '../../subschemas.js';
import { referredBy, type ParsedSchema } from '../document/parsed-schema.js';
import { arrayRules } from './arrays.js';
import { choicesIn } from './choices.js';
import { conditionsIn } from './conditions.js';
import { identifierOf, type Identify } from './identities.js';
import { cached } from './caching.js';
import { objectRules } from './objects.js';
import { summarizerOf } from './summaries.js';
import { allOf } from './rules.js';
import { noValue } from './scalars.js';
import { typeDecoderOf, untypedRules } from './types.js';
import type { BuildContext } from './build-context.js';
import { unevaluatedRules } from './unevaluated.js';

/** Builds the decoders of a parsed schema, one for each subschema. */
export class Builder implements BuildContext {
  readonly parsed: ParsedSchema;
  readonly checksFormats: boolean;
  readonly constants: Identities = new Identities();
  readonly identify: Identify = identifierOf(this.constants);
  readonly summaryOf: BuildContext['summaryOf'];

  readonly decoderOf: BuildContext['decoderOf'] = memoize((schema) => this.#make(schema));

  readonly branchOf: BuildContext['branchOf'] = memoize((schema) =>
    this.parsed.hasUnevaluated ? cached(this.decoderOf(schema)) : this.decoderOf(schema),
  );

  readonly #holdsReference: (schema: JsonSchema) => boolean = memoize(
    (schema) => schema.$ref !== undefined || subschemasOf(schema).some(this.#holdsReference),
  );

  /** A definition with a `$ref` in it may be recursive, so it gets the limits of `lazy`. */
  readonly #referenceTo: BuildContext['decoderOf'] = memoize((referent) => {
    if (!this.#holdsReference(referent)) return this.decoderOf(referent);
    return cached(lazy(() => this.decoderOf(referent)));
  });

  constructor(parsed: ParsedSchema, checksFormats: boolean) {
    this.parsed = parsed;
    this.checksFormats = checksFormats;
    this.summaryOf = summarizerOf(parsed);
  }

  /**
   * Builds every decoder now, since `constants` must not change during a decode. Returns the
   * root's.
   */
  build(): Decoder<unknown> {
    for (const referent of this.parsed.definitions.values()) this.decoderOf(referent);
    return this.decoderOf(this.parsed.root);
  }

  #make(schema: JsonSchema): Decoder<unknown> {
    if (isNothing(schema)) return noValue();
    const decoder = typeDecoderOf(schema, this);
    const typed = [
      ...(decoder ? [decoder] : []),
      ...referredBy(schema, this.parsed).map(this.#referenceTo),
      ...(schema.allOf ?? []).map(this.decoderOf),
      ...choicesIn(schema, this),
    ];
    const others = [untypedRules, objectRules, arrayRules, conditionsIn, unevaluatedRules];
    return allOf(
      typed.filter((each) => each !== unknown),
      others.flatMap((rulesOf) => rulesOf(schema, this)),
    );
  }
}
