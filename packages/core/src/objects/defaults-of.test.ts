import { refineAsync, transformAsync } from '@decant/async';
import { array } from '@decant/collections';
import * as d from '@decant/core';
import { defaultsOf, number, object, optional, string } from '@decant/core';
import { intersection } from '@decant/unions';
import { expect, it } from 'vitest';

it('gives the defaults through nested objects, and leaves out the keys without one', () => {
  const form = object({
    name: string,
    note: optional(string),
    flag: optional(d.boolean, false),
    nothing: d.nullish(string, null),
    address: object({ street: string }),
    page: optional(
      object({ size: d.field(optional(number, 20), { renameFrom: 'n' }), at: number }),
    ),
    retry: d.prefault(object({ times: optional(number, 1), wait: number }), { wait: 5 }),
    length: optional(string, 'abc').transform((text) => text.length),
  });
  expect(defaultsOf(form)).toStrictEqual({
    flag: false,
    nothing: null,
    page: { size: 20 },
    retry: { times: 1, wait: 5 },
    length: 3,
  });
  expect(defaultsOf(object({ name: string }))).toStrictEqual({});
});

it('gives a fresh value each time', () => {
  let count = 0;
  const form = object({ tags: optional(array(string), []), id: optional(number, () => ++count) });
  defaultsOf(form).tags.push('a');
  expect(defaultsOf(form)).toEqual({ tags: [], id: 2 });
});

it('gives a default that a check refuses, and waits for nothing', () => {
  const name = d.sized(optional(string, ''), { min: 1 });
  const taken = refineAsync(optional(string, 'a'), async () => false, 'Taken');
  const user = transformAsync(optional(string, 'a'), async () => 1);
  const form = d.localize(
    object({ name, taken, user }).refine(() => false, 'No'),
    {},
  );
  expect(defaultsOf(form)).toStrictEqual({ name: '', taken: 'a' });
});

it('joins the members of an intersection, and ends in a recursive object', () => {
  const node: d.Decoder<object> = object({
    a: optional(number, 1),
    next: optional(d.lazy(() => node)),
  });
  expect(defaultsOf(intersection(node, object({ b: optional(number, 2) })))).toEqual({
    a: 1,
    b: 2,
    next: { a: 1 },
  });
});

it('gives a prefault that a check refuses', () => {
  const person = d.prefault(object({ name: d.nonEmptyString, age: optional(number, 1) }), {
    name: '',
  });
  expect(defaultsOf(object({ person }))).toEqual({ person: { name: '', age: 1 } });
});

it('joins the nested defaults of an intersection', () => {
  const of = (key: string) => object({ o: object({ [key]: optional(number, 1) }) });
  expect(defaultsOf(intersection(of('a'), of('b')))).toEqual({ o: { a: 1, b: 1 } });
});

it('throws for a decoder that is not of objects', () => {
  expect(() => defaultsOf(array(string))).toThrow('takes a decoder of objects');
});

it('takes a pipe that changes no value for a check', () => {
  const form = object({ contact: optional(string, '').pipe(d.email) });
  expect(defaultsOf(form)).toEqual({ contact: '' });
});
