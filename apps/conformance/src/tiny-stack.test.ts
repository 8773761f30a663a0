// These fill the call stack, which only the built packages can be trusted with: the test runner's
// own module wrappers swallow a `RangeError`.
import { DecodingError } from '@decant/core';
import {
  array,
  fields,
  format,
  nullOr,
  recursive,
  tag,
  taggedUnion,
  type Codec,
} from '@decant/tiny';
import { describe, expect, it } from 'vitest';

type List = { next: List | null };

const listOf = (length: number) =>
  Array.from({ length }).reduce<List>((next) => ({ next }), { next: null });

const spread: Codec<List> = { ...fields({ next: nullOr(recursive(() => spread)) }) };

const next: Codec<List> = {
  decoder: (value) => bare.decoder(value),
  encoder: (value) => bare.encoder(value),
};
const bare: Codec<List> = fields({ next: nullOr(next) });

describe.each([
  ['with recursive', spread],
  ['on its own', bare],
])('a hand-written codec that recurs %s', (_name, list) => {
  it('takes nested values both ways', () => {
    expect(list.decoder(listOf(200))).toEqual({ tag: 'Valid', value: listOf(200) });
    expect(list.encoder(listOf(200))).toEqual(listOf(200));
  });

  it('refuses what is nested too deeply, without a RangeError', () => {
    const result = list.decoder(listOf(100_000));
    expect(result.tag === 'DecoderError' && format(result.error)).toContain('Nested too deeply');
    expect(() => list.encoder(listOf(100_000))).toThrow(DecodingError);
  });
});

it('takes 1,000 levels of variants and arrays both ways', () => {
  type Tree = { kind: 'node'; children: Tree[] };
  const tree: Codec<Tree> = taggedUnion('kind', [
    { kind: tag('node'), children: array(recursive(() => tree)) },
  ]);
  const text = `${'{"kind":"node","children":['.repeat(1000)}${']}'.repeat(1000)}`;
  expect(tree.decoder(JSON.parse(text)).tag).toBe('Valid');
  expect(JSON.stringify(tree.encoder(JSON.parse(text) as Tree))).toBe(text);
});
