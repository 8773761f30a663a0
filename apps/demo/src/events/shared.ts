import {
  array,
  boolean,
  either,
  field,
  isoDate,
  map,
  natural,
  nullable,
  object,
  oneOf,
  optional,
  regex,
  string,
  urlString,
} from '@decant/all';

export const sha = regex(/^[0-9a-f]{40}$/, 'Must be a commit hash');

/** A push gives some of a repository's times in seconds, and other events give them as text. */
const unixTime = map(natural, {
  decoder: (seconds) => new Date(seconds * 1000),
  encoder: (date) => date.getTime() / 1000,
}).refine((date) => !Number.isNaN(date.getTime()), 'Must be a time in seconds');

export const user = object({
  id: natural,
  login: string,
  htmlUrl: field(urlString, { renameFrom: 'html_url' }),
});

export const repository = object({
  id: natural,
  fullName: field(string, { renameFrom: 'full_name' }),
  isPrivate: field(boolean, { renameFrom: 'private' }),
  owner: user,
  defaultBranch: field(string, { renameFrom: 'default_branch' }),
  createdAt: field(either(isoDate, unixTime), { renameFrom: 'created_at' }),
});

export const label = object({
  name: string,
  color: regex(/^[0-9a-f]{6}$/i, 'Must be a hex colour'),
});

export const state = oneOf(['open', 'closed']);

export const issue = object({
  number: natural,
  title: string,
  body: nullable(string),
  author: field(user, { renameFrom: 'user' }),
  // These two are left out when an issue is pinned or unpinned.
  state: optional(state),
  labels: optional(array(label), []),
  createdAt: field(isoDate, { renameFrom: 'created_at' }),
  updatedAt: field(isoDate, { renameFrom: 'updated_at' }),
  closedAt: field(nullable(isoDate), { renameFrom: 'closed_at' }),
});
