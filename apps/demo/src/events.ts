import { compile, type Codec, type Decoder } from '@decant/all';
import { issueComment, summarizeIssueComment } from './events/issue-comment.js';
import { issues, summarizeIssues } from './events/issues.js';
import { pullRequest, summarizePullRequest } from './events/pull-request.js';
import { push, summarizePush } from './events/push.js';
import { release, summarizeRelease } from './events/release.js';
import { printable } from './text.js';

/** A kind of webhook that the demo knows. */
export interface WebhookEvent {
  readonly codec: Codec<unknown>;
  /** Decodes a payload, and returns a one-line summary of it. */
  readonly summary: Decoder<string>;
}

function event<T>(definition: Codec<T>, summarize: (value: T) => string): WebhookEvent {
  const codec = compile(definition);
  return { codec, summary: codec.transform((value) => printable(summarize(value))) };
}

/** The events, by the name in their `X-GitHub-Event` header. */
export const events: ReadonlyMap<string, WebhookEvent> = new Map([
  ['push', event(push, summarizePush)],
  ['issues', event(issues, summarizeIssues)],
  ['issue_comment', event(issueComment, summarizeIssueComment)],
  ['pull_request', event(pullRequest, summarizePullRequest)],
  ['release', event(release, summarizeRelease)],
]);
