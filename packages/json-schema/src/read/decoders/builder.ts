import { unknown, type Decoder } from '@decant/core';
import { createLazy, type Resolved } from '@decant/core/internal';
import type { JsonSchema } from '../../keywords.js';
import { isNothing } from '../../schema.js';
import { subschemasOf } from '../../subschemas.js';
import { referredBy, type Reading } from '../document/reading.js';
import { arrayRules } from './arrays.js';
import { choicesIn } from './choices.js';
import { conditionsIn } from './conditions.js';
import { identifierOf, Identities, type Identify } from './identities.js';
import { remembering } from './memory.js';
import { objectRules } from './objects.js';
import { oncePerSchema, outlinerOf } from './outlines.js';
import { allOf } from './rules.js';
import { noValue } from './scalars.js';
import { shapeOf, untypedRules } from './shapes.js';
import type { Tools } from './tools.js';
import { unevaluatedRules } from './unevaluated.js';

/** Makes the decoders of a reading, one for each schema in it. */
export class Builder implements Tools {
  readonly reading: Reading;
  readonly checksFormats: boolean;
  readonly constants: Identities = new Identities();
  readonly identify: Identify = identifierOf(this.constants);
  readonly outlineOf: Tools['outlineOf'];

  readonly decoderOf: Tools['decoderOf'] = oncePerSchema((schema) => this.#make(schema));

  readonly branchOf: Tools['branchOf'] = oncePerSchema((schema) =>
    this.reading.hasUnevaluated ? remembering(this.decoderOf(schema)) : this.decoderOf(schema),
  );

  readonly #holdsReference: (schema: JsonSchema) => boolean = oncePerSchema(
    (schema) => schema.$ref !== undefined || subschemasOf(schema).some(this.#holdsReference),
  );

  /** What refers on may come back to itself, so it goes through the gate of recursion. */
  readonly #referenceTo: Tools['decoderOf'] = oncePerSchema((target) => {
    if (!this.#holdsReference(target)) return this.decoderOf(target);
    const find = (): Resolved => ({ decoder: this.decoderOf(target), isKept: true });
    return remembering(createLazy(find, find, undefined));
  });

  constructor(reading: Reading, checksFormats: boolean) {
    this.reading = reading;
    this.checksFormats = checksFormats;
    this.outlineOf = outlinerOf(reading);
  }

  /** The decoder of the root. All others are made now too, so that no decode numbers a constant. */
  build(): Decoder<unknown> {
    for (const target of this.reading.targets.values()) this.decoderOf(target);
    return this.decoderOf(this.reading.root);
  }

  #make(schema: JsonSchema): Decoder<unknown> {
    if (isNothing(schema)) return noValue();
    const shape = shapeOf(schema, this);
    const shapes = [
      ...(shape ? [shape] : []),
      ...referredBy(schema, this.reading).map(this.#referenceTo),
      ...(schema.allOf ?? []).map(this.decoderOf),
      ...choicesIn(schema, this),
    ];
    const others = [untypedRules, objectRules, arrayRules, conditionsIn, unevaluatedRules];
    return allOf(
      shapes.filter((each) => each !== unknown),
      others.flatMap((rulesOf) => rulesOf(schema, this)),
    );
  }
}
