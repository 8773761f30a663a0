import type { Messages } from '@decant/result';
import { expectTypeOf, it } from 'vitest';

it('gives each message the issue of its code', () => {
  const messages: Messages = {
    type: 'Wrong',
    too_big: (issue) => {
      expectTypeOf(issue.code).toEqualTypeOf<'too_big'>();
      return 'Too big';
    },
  };
  expectTypeOf(messages).not.toHaveProperty('tpye');
});
