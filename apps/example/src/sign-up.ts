import {
  array,
  boolean,
  check,
  constant,
  email,
  file,
  fromText,
  isoLocalDateTime,
} from '@decant/all';
import { localize, lowercased, object, optional, refineAsync, regex } from '@decant/all';
import { secret, sized, string, trimmed, type Decoder } from '@decant/all';
import type { Language } from './languages/index.js';
import { interest, membership, PICTURE_TYPES, type Members, type NewMember } from './members.js';

/** The decoder of the sign-up form, whose messages are in one language. */
export function signUpForm(members: Members, language: Language): Decoder<NewMember> {
  const line = regex(/^\P{Cc}*$/u, language.controls);
  const paragraphs = regex(/^[\P{Cc}\t\n]*$/u, language.controls);

  const fields = object({
    email: trimmed(lowercased(email)),
    name: refineAsync(
      trimmed(sized(line, { min: 2, max: 40 })),
      (name) => members.isFree(name),
      language.taken,
    ),
    password: secret(sized(string, { min: 8, max: 200 })),
    again: secret(string),
    firstVisit: isoLocalDateTime,
    membership: optional(membership, 'single'),
    interests: array(interest),
    picture: optional(file({ maxSize: 2_000_000, types: PICTURE_TYPES })),
    newsletter: boolean,
    about: optional(trimmed(sized(paragraphs, { max: 500 })), ''),
    terms: constant(true),
  });

  const form = check(fields, ['password', 'again'], ({ password, again }, report) => {
    if (password !== again) report(language.mismatch, { path: ['again'] });
  });

  return localize(fromText(form), language.messages);
}
