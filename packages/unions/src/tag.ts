import { field, type Field, type Scalar } from '@decant/core';
import { createConstant } from '@decant/core/internal';

/** The field that tells the variants of a `taggedUnion` apart, as `tag` makes it. */
export interface Tag<
  out Value extends Scalar = Scalar,
  out Wire extends Scalar = Scalar,
  out Key extends string | undefined = string | undefined,
> extends Field<Value, Wire, true, undefined, Key> {
  /** Carries a type, and does not exist at run time. */
  readonly '~tag': true;
}

/** How a tag is on the wire. */
export interface TagOptions {
  /** The tag's value in the input. */
  readonly renameTagFrom?: Scalar;
  /** The tag's key in the input. */
  readonly renameFieldFrom?: string;
}

/**
 * Makes the field that names a variant of a `taggedUnion`. Any primitive can be a tag.
 *
 * @example
 * fields({ kind: tag('Circle', { renameTagFrom: 'circle', renameFieldFrom: 'type' }) })
 *   .verify({ type: 'circle' }); // { kind: 'Circle' }
 */
export function tag<
  const Value extends Scalar,
  const Options extends TagOptions = Record<never, never>,
>(
  value: Value,
  options?: Options,
): Tag<
  Value,
  Options extends { renameTagFrom: infer Wire extends Scalar } ? Wire : Value,
  Options extends { renameFieldFrom: infer Key extends string } ? Key : undefined
> {
  const wire = options && 'renameTagFrom' in options ? options.renameTagFrom : value;
  return field(createConstant(value, wire, 'tag'), {
    renameFrom: options?.renameFieldFrom,
  }) as never;
}
