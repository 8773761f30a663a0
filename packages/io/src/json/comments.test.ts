import { bigint, number, object, optional, secret, string, unknown } from '@decant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatSource } from '../source/format-source.js';
import { parseJson } from './json.js';

const comments = true;

it('takes comments and trailing commas only with the option', () => {
  const text = '// a\n{ "url": "a//b/*", /* b\n */ "list": [1/**/, 2,// c\r ], } ///';
  expect(parseJson(unknown, text, { comments }).value).toEqual({ url: 'a//b/*', list: [1, 2] });
  expect(parseJson(unknown, text).error?.issues[0]?.message).toContain('Comments are not allowed');
});

it('reads the same value with a comment between any two tokens', () => {
  const comment = fc.constantFrom('', '/**/', '/* " , ] // \n*/', '// " /* ,\n', '///\r\n');
  fc.assert(
    fc.property(fc.json(), fc.infiniteStream(comment), (json, stream) => {
      const tokens = json.match(/"(?:[^"\\]|\\.)*"|[^"{}[\],:]+|./gs) ?? [];
      const text = tokens
        .map((token, at) =>
          /^[\]}]$/.test(token) && !/^[[{]$/.test(tokens[at - 1]!) ? [',', token] : token,
        )
        .flat()
        .map((token) => token + stream.next().value)
        .join('');
      expect(parseJson(unknown, text, { comments }).value).toEqual(JSON.parse(json));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  ['[,]', 2, 'Expected a value'],
  ['[1,,]', 4, 'Expected a value'],
  ['{"a":,}', 6, 'Expected a value'],
  ['1/**/2', 6, 'More text follows'],
  ['[1] /* open', 5, 'The comment is not closed'],
  ['// nothing', 1, 'The text is empty'],
  ['[1] # one', 5, 'A comment must start with //'],
])('names the syntax error in %j', (text, column, reason) => {
  expect(parseJson(unknown, text, { comments }).error?.issues).toMatchObject([
    { code: 'syntax', line: 1, column, message: expect.stringContaining(reason) as string },
  ]);
});

it('keeps positions and exact integers, and shows the comments', () => {
  const decoder = object({ id: bigint, port: optional(number) });
  expect(parseJson(decoder, '{/* 1 */"id":9007199254740993,}', { comments }).value?.id).toBe(
    2n ** 53n + 1n,
  );
  const { error } = parseJson(decoder, '{ "id": 1, /* the\nport */ "port": "80" }', { comments });
  expect(formatSource(error!).split('\n').slice(1)).toEqual([
    '  1 | { "id": 1, /* the',
    '  2 | port */ "port": "80" }',
    '    |                 ^^^^',
  ]);
});

it.each([
  '{\n// "token": "QQQ",\n"port": ""}',
  '{"token": "a", /* QQQ */ "port": ""}',
  '{/* "token": "QQQ" */ port',
])('masks the secret in a comment of %j', (text) => {
  const declared = object({ pin: optional(secret(string)), port: number });
  expect(
    formatSource(parseJson(object({ port: number }), text, { comments }).error!),
  ).not.toContain('Q');
  expect(
    formatSource(parseJson(declared, text.replace('token', 'pin'), { comments }).error!),
  ).not.toContain('Q');
});
