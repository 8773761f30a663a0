import { DecodingError } from '@decant/core';
import * as f from '@decant/format';
import * as r from '@decant/result';
import { expectTypeOf, it } from 'vitest';

declare const error: r.Annotation;
declare const issue: r.Issue;

it('keeps results', () => {
  expectTypeOf(r.ok(1)).toEqualTypeOf<r.Ok<number>>();
  expectTypeOf(r.ok<1>(1)).toEqualTypeOf<r.Ok<1>>();
  expectTypeOf(r.err('No')).toEqualTypeOf<r.Err<string>>();
  expectTypeOf(r.err<'No'>('No')).toEqualTypeOf<r.Err<'No'>>();
  expectTypeOf<r.Ok<1>>().toEqualTypeOf<{
    readonly ok: true;
    readonly value: 1;
    readonly error?: never;
  }>();
  expectTypeOf<r.Err<1>>().toEqualTypeOf<{
    readonly ok: false;
    readonly value?: never;
    readonly error: 1;
  }>();
  expectTypeOf<r.Result<1, 2>>().toEqualTypeOf<r.Ok<1> | r.Err<2>>();
  expectTypeOf<r.DecodeResult<1>>().toEqualTypeOf<r.Result<1, r.Annotation>>();
});

it('keeps annotations', () => {
  expectTypeOf(r.annotate(1)).toEqualTypeOf<r.Annotation>();
  expectTypeOf(r.annotate(1, 'No')).toEqualTypeOf<r.Annotation>();
  expectTypeOf(error).toEqualTypeOf<
    r.ObjectAnnotation | r.ArrayAnnotation | r.ScalarAnnotation | r.OpaqueAnnotation
  >();
  expectTypeOf(error.issues).toEqualTypeOf<readonly r.Issue[]>();
  expectTypeOf(error.text).toEqualTypeOf<string | undefined>();
  if (error.type === 'object')
    expectTypeOf(error.fields).toEqualTypeOf<ReadonlyMap<string, r.Annotation>>();
  if (error.type === 'array') expectTypeOf(error.items).toEqualTypeOf<readonly r.Annotation[]>();
  if (error.type === 'scalar') expectTypeOf(error.value).toEqualTypeOf<unknown>();
  if (error.type === 'opaque') expectTypeOf(error.value).toEqualTypeOf<string>();
  ({ type: 'scalar', value: 1, issues: [] }) satisfies r.Annotation;
});

it('keeps issues', () => {
  expectTypeOf(issue.message).toEqualTypeOf<string>();
  expectTypeOf(issue.path).toEqualTypeOf<readonly (string | number)[]>();
  expectTypeOf(issue.line).toEqualTypeOf<number | undefined>();
  expectTypeOf(issue.column).toEqualTypeOf<number | undefined>();
  expectTypeOf<
    'missing_key' | 'unknown_key' | 'unsafe_key' | 'too_deep' | 'syntax' | 'custom'
  >().toExtend<r.Issue['code']>();
  ({ code: 'custom', message: 'No', path: [] }) satisfies r.Issue;
});

it('keeps the details of each code', () => {
  switch (issue.code) {
    case 'type':
      expectTypeOf(issue.expected).toEqualTypeOf<string>();
      break;
    case 'value':
      expectTypeOf(issue.expected).toEqualTypeOf<readonly (string | number | boolean | null)[]>();
      break;
    case 'format':
      expectTypeOf(issue.format).toEqualTypeOf<string>();
      expectTypeOf(issue.expected).toEqualTypeOf<string | number | undefined>();
      break;
    case 'too_small':
    case 'too_big':
      expectTypeOf(issue.min).toEqualTypeOf<number | undefined>();
      expectTypeOf(issue.max).toEqualTypeOf<number | undefined>();
      expectTypeOf(issue.unit).toEqualTypeOf<'char' | 'item' | undefined>();
      break;
    case 'union':
      expectTypeOf(issue.reasons).toEqualTypeOf<readonly r.Issue[]>();
      break;
    case 'invalid_key':
      expectTypeOf(issue.reason).toEqualTypeOf<r.Issue | undefined>();
      break;
    default:
  }
});

it('keeps DecodingError', () => {
  const thrown = new DecodingError(error, 'No');
  expectTypeOf(thrown).toExtend<Error>();
  expectTypeOf(thrown.annotation).toEqualTypeOf<r.Annotation>();
  expectTypeOf(thrown.issues).toEqualTypeOf<readonly r.Issue[]>();
  expectTypeOf(thrown.toJSON()).toEqualTypeOf<readonly r.Issue[]>();
});

it('keeps the formatters and their options', () => {
  const hidden = { sensitive: true } satisfies f.FormatOptions;
  const pretty = { ...hidden, color: undefined } satisfies f.PrettyOptions;
  const limits = {
    ...hidden,
    depth: 1,
    indent: ' ',
    maxArrayChildren: 1,
    maxObjectChildren: 1,
    maxLength: 1,
  } satisfies f.ReprOptions;
  expectTypeOf(f.formatInline(error, hidden)).toEqualTypeOf<string>();
  expectTypeOf(f.formatShort(error, hidden)).toEqualTypeOf<string>();
  expectTypeOf(f.formatPath(error, limits)).toEqualTypeOf<string>();
  expectTypeOf(f.formatPretty(error, pretty)).toEqualTypeOf<string>();
  expectTypeOf(f.repr(1)).toEqualTypeOf<string>();
  expectTypeOf(f.repr(1, limits)).toEqualTypeOf<string>();
  expectTypeOf([error].map(f.formatInline)).toEqualTypeOf<string[]>();
  expectTypeOf([error].map(f.formatShort)).toEqualTypeOf<string[]>();
  expectTypeOf([f.formatInline, f.formatShort, f.formatPath, f.formatPretty]).toExtend<
    f.Formatter[]
  >();
  expectTypeOf<f.Formatter>().toEqualTypeOf<(error: r.Annotation) => string | Error>();
});

it('keeps flatten', () => {
  expectTypeOf(f.flatten(error)).toEqualTypeOf<f.FlatErrors>();
  expectTypeOf(f.flatten(error, { sensitive: true }).formErrors).toEqualTypeOf<string[]>();
  expectTypeOf(f.flatten(error).fieldErrors).toEqualTypeOf<Record<string, string[]>>();
  ({ formErrors: [], fieldErrors: {} }) satisfies f.FlatErrors;
});
