import { decodeAsync, refineAsync } from '@decant/async';
import { object, secret, string, type Decoder } from '@decant/core';
import { fromJsonSchema } from '@decant/json-schema';
import { parseJson } from '@decant/io';
import { describe, expect, it } from 'vitest';
import { guardedDecode } from './guarded-decode.js';
import { githubReporter, jsonReporter } from './reporters.js';

describe.each([jsonReporter, githubReporter])('%o', (reporter) => {
  const quoting = string.reject((text) => `bad ${text}`);
  const report = (key: string, decoder: Decoder<unknown>, sensitive: boolean) => {
    const { error } = parseJson(object({ [key]: decoder }), `{"${key}":"hunter2"}`);
    return reporter(sensitive).failure('a.json', error!);
  };

  it.each([
    ['password', false],
    ['name', true],
  ])('hides a message that quotes %s (sensitive: %s)', (key, sensitive) => {
    const text = report(key, quoting, sensitive);
    expect(text).toContain('Invalid value');
    expect(text).not.toContain('hunter2');
  });

  it('keeps every other message', () => {
    expect(report('name', quoting, false)).toContain('bad hunter2');
    const fixed = string.reject(() => 'Too weak\n\tTry again');
    expect(report('password', fixed, true)).toMatch(/Too weak.*Try again/);
    expect(report('password', fromJsonSchema({ maxLength: 1 }), true)).toContain('Too long');
  });
});

describe('an exception of a decoder', () => {
  const parses = (text: string) => JSON.parse(text) !== null;
  const throwing = string.refine(parses, '');
  const rejecting = refineAsync(string, (text) => Promise.resolve(text).then(parses), '');

  it.each([
    ['pin', secret(throwing), false],
    ['pin', secret(rejecting), false],
    ['password', throwing, false],
    ['name', throwing, true],
  ])('loses its message if the value is hidden: %s %#', async (key, field, sensitive) => {
    const decoder = object({ [key]: field });
    const input = { [key]: 'hunter2' };
    await expect(decodeAsync(decoder, input)).rejects.toThrow('hunter2');
    await expect(guardedDecode(decoder, sensitive)(decoder, input)).rejects.toThrow(
      /^The decoder threw SyntaxError at secrets\.test\.ts:\d+\. Its message is hidden, because it may quote a secret\.$/,
    );
  });

  it('keeps its message if nothing is hidden', async () => {
    const decoder = object({ name: throwing });
    await expect(guardedDecode(decoder, false)(decoder, { name: 'Ada' })).rejects.toThrow('Ada');
  });
});
