import {
  array,
  boolean,
  field,
  isoDate,
  natural,
  nullable,
  object,
  string,
  type Infer,
} from '@decant/all';
import { count } from '../text.js';
import { label, repository, sha, state, user } from './shared.js';

const branch = object({
  ref: string,
  sha,
  // A fork can be deleted while its pull request stays.
  repository: field(nullable(repository), { renameFrom: 'repo' }),
});

export const pullRequest = object({
  action: string,
  pullRequest: field(
    object({
      number: natural,
      title: string,
      state,
      isDraft: field(boolean, { renameFrom: 'draft' }),
      author: field(user, { renameFrom: 'user' }),
      labels: array(label),
      head: branch,
      base: branch,
      additions: natural,
      deletions: natural,
      changedFiles: field(natural, { renameFrom: 'changed_files' }),
      createdAt: field(isoDate, { renameFrom: 'created_at' }),
      mergedAt: field(nullable(isoDate), { renameFrom: 'merged_at' }),
    }),
    { renameFrom: 'pull_request' },
  ),
  repository,
  sender: user,
});

export function summarizePullRequest(event: Infer<typeof pullRequest>): string {
  const { number, head, base, additions, deletions, changedFiles } = event.pullRequest;
  const size = `+${additions} -${deletions} in ${count(changedFiles, 'file')}`;
  return `${event.sender.login} ${event.action} #${number}, ${head.ref} into ${base.ref}, ${size}`;
}
