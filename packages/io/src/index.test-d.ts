import { number, object, type DecodeResult } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { parseEnv, parseForm, parseJson, parseJsonLines, stringifyJson } from './index.js';
import type { JsonLine } from './index.js';

const point = object({ x: number });

it("gives the decoder's output", () => {
  type Result = DecodeResult<{ x: number }>;
  expectTypeOf(parseJson(point, new Uint8Array())).toEqualTypeOf<Result>();
  expectTypeOf(parseEnv(point, process.env)).toEqualTypeOf<Result>();
  expectTypeOf(parseForm(point, new FormData())).toEqualTypeOf<Result>();
  expectTypeOf(parseJsonLines(point, new Blob([]).stream())).toEqualTypeOf<
    AsyncGenerator<JsonLine<{ x: number }>, void, undefined>
  >();
});

it('writes only what a codec can encode', () => {
  expectTypeOf(stringifyJson(point, { x: 1 })).toEqualTypeOf<string>();
  // @ts-expect-error The value does not fit.
  stringifyJson(point, { x: '1' });
  // @ts-expect-error A transform works one way only.
  stringifyJson(number.transform(String), '1');
});
