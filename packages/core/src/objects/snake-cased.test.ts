import { encode } from '@decant/codec';
import { array, record, tuple, withRest } from '@decant/collections';
import * as d from '@decant/core';
import { field, number, object, optional, snakeCased, string } from '@decant/core';
import { fromText, jsonText } from '@decant/io';
import { either, intersection, tag, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

const user = object({ userId: number });
const [wire, value] = [{ user_id: 1 }, { userId: 1 }];

function expectBothWays(decoder: d.Decoder<unknown>, input: unknown, output: unknown) {
  const snaked = snakeCased(decoder) as d.Codec<unknown>;
  expect(snaked.verify(input)).toEqual(output);
  expect(encode(snaked, output)).toEqual(input);
}

it.each([
  ['userID', 'user_id'],
  ['allowedIPs', 'allowed_ips'],
  ['imageURLsByID', 'image_urls_by_id'],
  ['activeDBUser', 'active_db_user'],
  ['parseHTMLText', 'parse_html_text'],
  ['line1Text', 'line1_text'],
  ['address2', 'address2'],
  ['Name', 'name'],
  ['already_snake', 'already_snake'],
  ['größteÄnderung', 'größte_änderung'],
])('reads %s from %s', (name, key) => {
  expectBothWays(object({ [name]: number }), { [key]: 1 }, { [name]: 1 });
});

it('goes through containers, unions and wrappers, and leaves the keys of a record', () => {
  expectBothWays(array(optional(either(string, user))), [wire], [value]);
  expectBothWays(record(tuple(d.meta(user, {}))), { someKey: [wire] }, { someKey: [value] });
  expectBothWays(withRest(user, user), { ...wire, someKey: wire }, { ...value, someKey: value });
  expectBothWays(jsonText(user), '{"user_id":1}', value);
  expectBothWays(d.pojo.pipe(user), wire, value);
  expectBothWays(user.pipe(user), wire, value);
  expectBothWays(
    intersection(d.exact(user.shape), d.exact({ aB: number })),
    { ...wire, a_b: 1 },
    { ...value, aB: 1 },
  );
  expect(snakeCased(fromText(user)).verify(new URLSearchParams('user_id=1'))).toEqual(value);
});

it('follows recursion', () => {
  const tree: d.Decoder<unknown> = object({ subTrees: array(d.lazy(() => tree)) });
  expectBothWays(tree, { sub_trees: [{ sub_trees: [] }] }, { subTrees: [{ subTrees: [] }] });
});

it('lets a renameFrom win, even one that is the name', () => {
  const shape = { aB: field(number, { renameFrom: 'aB' }), cD: field(user, { renameFrom: 'X' }) };
  expectBothWays(object(shape), { aB: 1, X: wire }, { aB: 1, cD: value });
});

it('changes the key of a tag, but not its value', () => {
  expectBothWays(
    taggedUnion('eventType', [{ eventType: tag('newUser') }]),
    { event_type: 'newUser' },
    { eventType: 'newUser' },
  );
  expectBothWays(taggedUnion('eventType', { a: user }), { event_type: 'a', ...wire }, value);
  const renamed = { k: tag('a', { renameFieldFrom: 'eventType' }) };
  expectBothWays(taggedUnion('k', [renamed]), { eventType: 'a' }, { k: 'a' });
});

it('keeps the meaning of a prefault', () => {
  const retry = d.prefault(object({ maxTimes: optional(number, 1), byUsers: array(user) }), {
    maxTimes: 3,
    byUsers: [value],
  });
  expect(snakeCased(object({ retry })).verify({})).toEqual({
    retry: { maxTimes: 3, byUsers: [value] },
  });
});

it('keeps the meaning of a prefault for a union, and for JSON text', () => {
  const union = taggedUnion('aB', { a: object({ xY: number }), b: object({ xY: user }) });
  const input = { aB: 'b', xY: value };
  expect(snakeCased(d.prefault(union, input)).verify(undefined)).toEqual({ xY: value });
  expect(snakeCased(d.prefault(jsonText(user), '{"userId":1}')).verify(undefined)).toEqual(value);
  const post = jsonText(object({ postId: d.bigint, byLine: d.string }));
  const text = '{"postId":12345678901234567891,"byLine":"\\"7"}';
  expect(snakeCased(d.prefault(post, text)).verify(undefined)).toEqual({
    postId: 12345678901234567891n,
    byLine: '"7',
  });
  expect(snakeCased(d.prefault(post, () => '')).decode(undefined).error?.issues[0]?.code).toBe(
    'syntax',
  );
});

it('gives an object to build on, whose issues have the keys of the input', () => {
  const checked = d.check(user, ['userId'], (_, report) => report('No', { path: ['userId'] }));
  expect(faults(d.extend(snakeCased(checked), { aB: string }), wire)).toEqual([
    "missing_key at aB: Missing key: 'aB'",
    'custom at user_id: No',
  ]);
  expect(d.pick(snakeCased(d.meta(user, {})), ['userId']).verify(wire)).toEqual(value);
});

it('throws if two fields get one key', () => {
  expect(() => snakeCased(array(object({ userId: number, userID: number })))).toThrow(
    "Two fields read key 'user_id'",
  );
});
