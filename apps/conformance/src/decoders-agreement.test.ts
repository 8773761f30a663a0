import * as decant from '@decant/all';
import * as peer from 'decoders';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from './random/cases.js';
import { build } from './random/expression.js';

/** Lists each message with its path, in the way that a formatter for `decoders` would. */
function texts(note: peer.Annotation, path = ''): string[] {
  const children =
    note.type === 'object'
      ? [...note.fields]
      : note.type === 'array'
        ? [...note.items.entries()]
        : [];
  const text = withoutIndex(note.text ?? '');
  const own = text ? [`${path}: ${text}`] : [];
  return [...children.flatMap(([key, child]) => texts(child, `${path}/${key}`)), ...own];
}

/** Decant puts an item's index in the path. Only `formatInline` also prints it in the message. */
function withoutIndex(text: string) {
  return text.replace(/ \(at index \d+\)|^index \d+$|\nValue at .*: index \d+$/gm, '');
}

it('has every export of decoders', () => {
  const missing = Object.entries(peer).filter(
    ([name, value]) => typeof (decant as Record<string, unknown>)[name] !== typeof value,
  );
  expect(missing).toEqual([]);
});

it('gives the verdicts and outputs of decoders', () => {
  forAll({ shared: true }, (definition, input) => {
    const [ours, theirs] = [decant, peer].map((library) =>
      build(definition, library).decode(input),
    );
    expect([ours?.ok, ours?.value]).toStrictEqual([theirs?.ok, theirs?.value]);
    return ours!.ok;
  });
});

it('words a single fault as decoders does', () => {
  forAll({ shared: true, unbranched: true }, (definition, input) => {
    const ours = build(definition, decant).decode(input).error;
    // Below `prep` and `json`, `decoders` loses the path.
    if (ours?.issues.length !== 1 || /prep|json/.test(fc.stringify(definition))) return false;
    const theirs = build(definition, peer).decode(input).error!;
    expect(texts(ours)).toEqual(texts(theirs));
    expect(decant.formatShort(ours)).toBe(withoutIndex(peer.formatShort(theirs)));
    return true;
  });
});
