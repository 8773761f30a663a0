// A library that exports decoders, so that its declarations must name their inferred types.
import * as collections from '@decant/collections';
import * as core from '@decant/core';
import * as unions from '@decant/unions';

export const user = core.object({
  id: core.field(core.numeric, { renameFrom: 'user_id' }),
  name: core.optional(core.string),
  role: core.nullable(unions.oneOf(['admin', 'guest']), 'guest'),
  home: core.field(core.url, { optional: true }),
});
export const variants = [
  core.exact(user.shape),
  core.inexact(user.shape),
  core.fields(user.shape),
] as const;
export const derived = {
  picked: core.pick(user, ['id']),
  omitted: core.omit(user, ['id']),
  partial: core.partial(user),
  extended: core.extend(user, { at: core.isoDate }),
  noted: core.meta(user, { id: 'User' }),
};
export const circle = {
  kind: unions.tag('Circle', { renameTagFrom: 'circle' }),
  radius: core.min(0),
};
export const choices = {
  shape: unions.taggedUnion('kind', [circle, { kind: unions.tag('Dot') }]),
  named: unions.taggedUnion('kind', { user }),
  either: unions.either(user, core.startsWith('id:')),
  multi: unions.multi(['string', 'array']),
  selected: unions.select(core.pojo, () => user),
};
export const containers = {
  pair: collections.tuple(user, collections.json),
  list: collections.nonEmptyArray(collections.jsonObject),
  set: core.sized(collections.setFromArray(core.string), { max: 3 }),
  map: collections.mapping(collections.record(core.instanceOf(RegExp))),
};
export const reshaped = {
  rest: collections.withRest(user, core.string),
  items: collections.withRest(collections.tuple(user), core.string),
  required: core.required(user),
  snakeCased: core.snakeCased(user),
  prefault: core.prefault(core.numeric, '1'),
  defaults: core.defaultsOf(user),
  variants: core.omit(unions.taggedUnion('kind', [circle]), ['radius']),
  values: unions.oneOf(['a', 'b']).values,
  unique: collections.unique(collections.array(user)),
  bounded: core.min(new Date(0), core.utcDate),
  file: core.file(),
  always: core.always(1),
  fallback: unions.either(core.number, core.always(1)),
  pickedRest: core.pick(collections.withRest(user, core.string), ['id']),
};
export const steps = user
  .refine(() => true, 'No')
  .transform(({ id }) => id)
  .pipe(core.natural);
export const { decode, verify, value, node } = user;
export const result = user.decode({});
export const issues = result.error?.issues;

export function page<T>(item: core.Decoder<T>) {
  return core.fields({ items: collections.array(item), next: core.optional(item) });
}
