import { expect, test } from 'vitest';
import { fromJsonSchema } from '../../index.js';

// prettier-ignore
test.each<[string, string[], string[]]>([
  ['date-time', ['2024-02-29t10:00:00.5z', '2016-12-31T18:59:60-05:00'], ['2023-02-29T10:00:00Z', '2024-01-01T10:00:00', '2024-01-01T10:00:00+0100', '2016-12-31T22:59:60Z']],
  ['date', ['2000-02-29'], ['1900-02-29', '2024-1-01']],
  ['time', ['00:29:60+00:30', '12:00:00Z'], ['12:00:00', '24:00:00Z', '12:00:00+24:00']],
  ['duration', ['P1Y2M3DT4H5M6S', 'P2W', 'PT5M'], ['P', 'P1DT', 'P1W2D', 'P1S']],
  ['email', ['a@localhost', '"a@b"@example.com', 'a@[IPv6:::1]'], ['a..b@example.com', 'é@example.com', 'a@[1.2.3]', 'a']],
  ['hostname', ['a-1.example', '1'], ['', 'a_b', '-a', 'a..b', 'a'.repeat(64)]],
  ['ipv4', ['10.0.0.1'], ['010.0.0.1', '10.0.0']],
  ['ipv6', ['::ffff:10.0.0.1'], ['1::2::3']],
  ['uuid', ['01234567-89ab-fdef-0123-456789ABCDEF'], ['0123456789abcdef0123456789abcdef']],
  ['uri', ['mailto:a@example.com', 'urn:x:y', 'http://u:p@[::1]:80/a?b#c'], ['/a', 'http://a b', 'http://a:b/', 'a:%zz', 'a:é', 'a:#b#c']],
  ['uri-reference', ['', '../a?b:c', '//host'], ['\\a', '1:a']],
  ['iri', ['http://é.example/ü?\ue000'], ['é', 'a:\ue000']],
  ['iri-reference', ['é#ü'], ['é ü']],
  ['uri-template', ['/a/{b}{?c.d,e*,f:3}'], ['{a', '{}', '{a:0}', '{a..b}']],
  ['json-pointer', ['', '/a~1b/'], ['a', '/~']],
  ['relative-json-pointer', ['0#', '12/a'], ['', '01', '/a']],
  ['regex', ['^a+$'], ['(']],
])('%s is checked as the specification defines it, if that is asked for', (format, valid, invalid) => {
  const checking = fromJsonSchema({ format }, { formats: true });
  expect([...valid, 1].filter((input) => !checking.decode(input).ok)).toEqual([]);
  expect(invalid.filter((input) => checking.decode(input).ok)).toEqual([]);
  expect(invalid.filter((input) => !fromJsonSchema({ format }).decode(input).ok)).toEqual([]);
});

test('a format that the specification lacks is a note', () => {
  expect(fromJsonSchema({ format: 'colour' }, { formats: true }).decode('').ok).toBe(true);
});
