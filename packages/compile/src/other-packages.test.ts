import { encode } from '@decant/codec';
import { integer, isoDate, object, unknown } from '@decant/core';
import { parseJson } from '@decant/io';
import { expect, test, vi } from 'vitest';
import { compile, toGuard } from './index.js';

test('compiles the encoder of a compiled decoder, and of no other', () => {
  const [plain, compiled] = [object({ at: isoDate }), compile(object({ at: isoDate }))];
  const generate = vi.spyOn(globalThis, 'Function');
  encode(plain, { at: new Date(0) });
  expect(generate).not.toHaveBeenCalled();
  encode(compiled, { at: new Date(0) });
  expect(generate).toHaveBeenCalledOnce();
  generate.mockRestore();
});

test('rejects a rounded integer also when a callback decodes or guards it', () => {
  const id = compile(integer);
  const text = '12345678901234567891';
  expect(parseJson(unknown.transform(id.verify), text).ok).toBe(false);
  expect(parseJson(unknown.refine(toGuard(id), 'Rounded'), text).ok).toBe(false);
  expect(id.decode(2 ** 60).ok).toBe(true);
});
