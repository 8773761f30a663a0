import { httpsUrl, url, urlString } from '@decant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it.each([
  'https://example.com?page=2',
  'https://example.com#top',
  'http://[::1]:8080/',
  's3://bucket/key',
  'git+ssh://git@example.com/a.git',
  'postgres://user:p%40ss@db:5432/app?ssl=true',
  'file:///etc/hosts',
  'HTTPS://EXAMPLE.COM',
  'https://bücher.example/ä?q=[1]|2',
  'http://under_score',
])('accepts %s', (text) => {
  expect(urlString.verify(text)).toBe(text);
  expect(url.verify(text).href).toBe(new URL(text).href);
});

it.each([
  'https:/example.com',
  'https:example.com',
  'https:///example.com',
  'x:',
  'x://',
  'https://',
  'https://example.com/a b',
  ' https://example.com',
  'https://example.com\n',
  'https://a\tb.c',
  'https://example.com/\0',
  'https://example.com\\a',
  'https://\\example.com',
  '',
  'example.com',
  '//example.com',
  '/a',
  'mailto:a@example.com',
  '1x://a',
  'https://example.com:65536',
  'https://[::1',
  'https://?a',
  'https://a<b',
])('refuses %j', (text) => {
  for (const decoder of [url, urlString]) {
    expect(faults(decoder, text)).toEqual(['format: Must be URL']);
  }
});

it('bounds the authority, and not the path', () => {
  const long = 'a'.repeat(2048);
  expectSorted(urlString, [`x://${long}/${long}${long}`], [`x://a${long}`]);
});

it('takes a URL where it returns one', () => {
  const secure = new URL('https://example.com');
  expectSorted(url, [secure], [{ href: secure.href }, null]);
  expectSorted(urlString, [], [secure]);
  expectSorted(httpsUrl, [secure], [new URL('http://example.com'), 'httpss://example.com']);
  expect(httpsUrl.verify('HTTPS://example.com').href).toBe(secure.href);
});

it('gives the same verdict with and without making a URL', () => {
  const piece = fc.constantFrom(
    ...'a z 0 9 - . .. xn-- 0x : :80 :99999 / ? # @ % \\ [ _ A é'.split(' '),
  );
  const text = fc.array(piece, { maxLength: 7 }).map((pieces) => `https://${pieces.join('')}`);
  fc.assert(
    fc.property(text, (input) => {
      expect(urlString.decode(input).ok).toBe(url.decode(input).ok);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

it('refuses in a URL the characters that would end an attribute or a tag', () => {
  const bad = ['?q="><b>', '?q=<', 'a>b', '#"', '?é="'].map((rest) => `https://a.example/${rest}`);
  expectSorted(
    urlString,
    ['https://a.example/?ids[]=1', 'https://a.example/?q=%22%3E'],
    [...bad, 'ftp://a"b@example.com/'],
  );
  expectSorted(url, [], bad);
});
