import { object, optional, string, type Infer } from '@decant/all';
import { day } from '../text.js';
import { issue, label, repository, user } from './shared.js';

export const issues = object({
  // GitHub adds actions now and then, and all of them have these fields.
  action: string,
  issue,
  label: optional(label),
  repository,
  sender: user,
});

export function summarizeIssues(event: Infer<typeof issues>): string {
  const { number, title, updatedAt } = event.issue;
  return `${event.sender.login} ${event.action} #${number} "${title}" on ${day(updatedAt)}`;
}
