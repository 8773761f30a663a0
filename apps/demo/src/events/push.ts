import {
  array,
  boolean,
  field,
  isoDate,
  nullable,
  object,
  optional,
  string,
  type Infer,
} from '@decant/all';
import { count } from '../text.js';
import { repository, sha, user } from './shared.js';

const commit = object({
  id: sha,
  message: string,
  committedAt: field(isoDate, { renameFrom: 'timestamp' }),
  author: object({ name: string, email: nullable(string), username: optional(string) }),
  added: array(string),
  removed: array(string),
  modified: array(string),
});

export const push = object({
  ref: string,
  before: sha,
  after: sha,
  isDeleted: field(boolean, { renameFrom: 'deleted' }),
  isForced: field(boolean, { renameFrom: 'forced' }),
  commits: array(commit),
  headCommit: field(nullable(commit), { renameFrom: 'head_commit' }),
  repository,
  sender: user,
});

export function summarizePush(event: Infer<typeof push>): string {
  const pushed = `${event.isForced ? 'force-pushed' : 'pushed'} ${count(event.commits.length, 'commit')} to`;
  return `${event.sender.login} ${event.isDeleted ? 'deleted' : pushed} ${event.ref} in ${event.repository.fullName}`;
}
