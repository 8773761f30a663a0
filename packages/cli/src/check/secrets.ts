// A callback's message may quote a secret. Formatters hide such a message, but `error.issues` and
// exceptions still have it. So the command prints one only if the formatter prints it too.
import type { Annotation, Issue } from '@decant/core';
import { formatSource } from '@decant/io';

export const REDACTED = 'Invalid value';

/** The characters that a formatter writes as escapes. */
const ESCAPED = /[\p{C}\p{Zl}\p{Zp}]/u;

/** True if a callback wrote the message of an issue, or that of one of its reasons. */
function isFromCallback(issue: Issue): boolean {
  if (issue.code === 'union') return issue.reasons.some(isFromCallback);
  if (issue.code === 'invalid_key') return !!issue.reason && isFromCallback(issue.reason);
  return issue.code === 'custom';
}

/** The issues of a failure, without `params` and without the messages that quote a hidden value. */
export function redactedIssues(error: Annotation, sensitive: boolean): Issue[] {
  let formatted: string | undefined;
  const redact = (issue: Issue): Issue => {
    if (!isFromCallback(issue)) return issue;
    const text = (formatted ??= formatSource(error, { sensitive }));
    const isShown = issue.message.split(ESCAPED).every((part) => text.includes(part));
    const copy = { ...issue, message: isShown ? issue.message : REDACTED };
    if (copy.code === 'union') copy.reasons = copy.reasons.map(redact);
    if (copy.code === 'invalid_key' && copy.reason) copy.reason = redact(copy.reason);
    if (copy.code === 'custom') delete copy.params;
    return copy;
  };
  return error.issues.map(redact);
}
