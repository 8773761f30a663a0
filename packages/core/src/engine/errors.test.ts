import { inspect } from 'node:util';
import { array } from '@decant/collections';
import { number, object, string, type Decoder } from '@decant/core';
import { formatInline, formatShort } from '@decant/format';
import { expect, it } from 'vitest';

function thrownBy(decoder: Decoder<unknown>, ...args: Parameters<Decoder<unknown>['verify']>) {
  try {
    return decoder.verify(...args);
  } catch (error) {
    return error;
  }
}
const config = object({ token: string, port: number });
const input = { token: 'abc123', user: 'Alison' };

it('logs a failure as its message, however deep the logger looks', () => {
  const result = config.decode(input);
  expect(inspect(result.error)).toBe(formatInline(result.error!));
  for (const options of [{}, { depth: null, showHidden: true }, { customInspect: false }]) {
    expect(inspect(result, options)).not.toContain('abc123');
    expect(inspect(thrownBy(config, input), options)).not.toContain('abc123');
  }
});

it('logs no more of the input than the message of a thrown error holds', () => {
  const logged = inspect(thrownBy(config, input, formatShort), { depth: null });
  expect(logged).toContain("Decoding error: Missing key: 'port'");
  expect(logged).not.toContain('Alison');
});

it('has the issues of a thrown error as JSON, without the input', () => {
  const json = JSON.stringify(thrownBy(config, input, formatShort));
  expect(json).toContain('missing_key');
  expect(json).not.toMatch(/abc123|Alison/);
});

it('logs the failure of a large input on one screen', () => {
  const items = [...Array<number>(10_000).fill(1), 'x'];
  for (const logged of [array(number).decode(items), thrownBy(array(number), items)]) {
    expect(inspect(logged)).toContain('at index 10000');
    expect(inspect(logged).split('\n').length).toBeLessThan(25);
  }
});
