import { annotate, err, ok } from '@decant/result';
import type { Annotation, DecodeResult, Err, Issue, Ok, Result } from '@decant/result';
import type { ArrayAnnotation, ObjectAnnotation } from '@decant/result';
import type { OpaqueAnnotation, ScalarAnnotation } from '@decant/result';
import { expectTypeOf, it } from 'vitest';

it('narrows a result by ok, and by its error when destructured', () => {
  expectTypeOf(ok(1)).toEqualTypeOf<Ok<number>>();
  expectTypeOf(err('a')).toEqualTypeOf<Err<string>>();
  expectTypeOf<DecodeResult<Date>>().toEqualTypeOf<Result<Date, Annotation>>();
  const result = ok(1) as Result<number, Error>;
  expectTypeOf(result.value).toEqualTypeOf<number | undefined>();
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
  else expectTypeOf(result.error).toEqualTypeOf<Error>();
  const { value, error } = result;
  if (!error) expectTypeOf(value).toEqualTypeOf<number>();
});

it('narrows an annotation by its type', () => {
  const note = annotate(1, 'text');
  expectTypeOf(note).toEqualTypeOf<Annotation>();
  expectTypeOf(note.issues).toEqualTypeOf<readonly Issue[]>();
  if (note.type === 'object') expectTypeOf(note).toEqualTypeOf<ObjectAnnotation>();
  else if (note.type === 'array') expectTypeOf(note).toEqualTypeOf<ArrayAnnotation>();
  else if (note.type === 'scalar') expectTypeOf(note).toEqualTypeOf<ScalarAnnotation>();
  else expectTypeOf(note).toEqualTypeOf<OpaqueAnnotation>();
});

it('narrows an issue to its details by its code', () => {
  const issue = {} as Issue;
  expectTypeOf(issue.path).toEqualTypeOf<readonly (string | number)[]>();
  expectTypeOf(issue.code).toEqualTypeOf<
    | ('type' | 'value' | 'format' | 'too_small' | 'too_big' | 'union' | 'too_deep' | 'syntax')
    | ('missing_key' | 'unknown_key' | 'unsafe_key' | 'invalid_key' | 'custom')
  >();
  if (issue.code === 'type') expectTypeOf(issue.expected).toEqualTypeOf<string>();
  if (issue.code === 'format') expectTypeOf(issue.format).toEqualTypeOf<string>();
  if (issue.code === 'too_small') expectTypeOf(issue.min).toEqualTypeOf<number | undefined>();
  if (issue.code === 'union') expectTypeOf(issue.reasons).toEqualTypeOf<readonly Issue[]>();
});
