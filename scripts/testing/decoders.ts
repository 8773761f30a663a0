import { encode } from '@decant/codec';
import { DecodingError, type Codec, type Decoder } from '@decant/core';
import { expect } from 'vitest';

/** Lists the issues of an input as `code at path: message`, or as `code: message` at the root. */
export function faults(decoder: Decoder<unknown>, input: unknown): string[] {
  return (decoder.decode(input).error?.issues ?? []).map(
    ({ code, path, message }) => `${code}${path.length ? ` at ${path.join('.')}` : ''}: ${message}`,
  );
}

/** Each issue for which `encode` refuses a value, as `code at path`. */
export function encodingFaults(codec: Codec<unknown>, value: unknown): string[] {
  try {
    encode(codec, value);
    return [];
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    return error.issues.map(({ code, path }) => `${code} at ${path.join('.')}`);
  }
}

/** Expects each of `good` to be returned unchanged, and each of `bad` to be refused. */
export function expectSorted(decoder: Decoder<unknown>, good: unknown[], bad: unknown[]): void {
  expect(good.map((input) => decoder.decode(input))).toEqual(
    good.map((value) => ({ ok: true, value })),
  );
  expect(bad.filter((input) => decoder.decode(input).ok)).toEqual([]);
}

/** A value inside `depth` containers, by default arrays. */
export function nest(
  depth: number,
  leaf: unknown,
  wrap: (inner: unknown) => unknown = (inner) => [inner],
): unknown {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** An object with these keys and no prototype. */
export function bare(entries: object): Record<string, unknown> {
  return Object.assign(Object.create(null) as Record<string, unknown>, entries);
}

/** A callback that throws the given value. */
export function throwing(thrown: unknown): () => never {
  return () => {
    throw thrown;
  };
}
