import { field, isoDate, natural, object, oneOf, string, type Infer } from '@decant/all';
import { day } from '../text.js';
import { issue, repository, user } from './shared.js';

export const issueComment = object({
  action: oneOf(['created', 'edited', 'deleted', 'pinned', 'unpinned']),
  issue,
  comment: object({
    id: natural,
    body: string,
    author: field(user, { renameFrom: 'user' }),
    createdAt: field(isoDate, { renameFrom: 'created_at' }),
    updatedAt: field(isoDate, { renameFrom: 'updated_at' }),
  }),
  repository,
  sender: user,
});

export function summarizeIssueComment(event: Infer<typeof issueComment>): string {
  return `${event.sender.login} ${event.action} a comment on #${event.issue.number} on ${day(event.comment.updatedAt)}`;
}
