import { record } from '@decant/collections';
import { nonEmptyString, nullable, number, object, optional, string } from '@decant/core';
import type { Decoder } from '@decant/core';
import { parseForm } from '@decant/io';
import { expect, it } from 'vitest';

const read = (f: Decoder<unknown>, query: string) =>
  parseForm(object({ f }), new URLSearchParams(query));

it('keeps an entry of a record whose inputs are all empty', () => {
  const { value } = read(record(object({ n: nullable(number) })), 'f.a.n=&f.b.n=1');
  expect(value).toEqual({ f: { a: { n: null }, b: { n: 1 } } });
  const { error } = read(record(object({ name: nonEmptyString })), 'f.a.name=');
  expect(error?.issues.map(({ path }) => path)).toEqual([['f', 'a', 'name']]);
});

it('keeps an optional object that empty strings further down make valid', () => {
  const nested = optional(object({ o: object({ s: string }) }));
  expect(read(nested, 'f.o.s=').value).toEqual({ f: { o: { s: '' } } });
  const labels = optional(object({ l: record(string) }));
  expect(read(labels, 'f.l.en=').value).toEqual({ f: { l: { en: '' } } });
  expect(read(optional(object({ o: object({ n: number }) })), 'f.o.n=').value).toEqual({});
});
