import {
  array,
  boolean,
  field,
  isoDate,
  natural,
  nullable,
  object,
  string,
  urlString,
  type Infer,
} from '@decant/all';
import { count, day } from '../text.js';
import { repository, user } from './shared.js';

const asset = object({
  name: string,
  size: natural,
  downloadUrl: field(urlString, { renameFrom: 'browser_download_url' }),
});

export const release = object({
  action: string,
  release: object({
    tagName: field(string, { renameFrom: 'tag_name' }),
    name: nullable(string),
    isPrerelease: field(boolean, { renameFrom: 'prerelease' }),
    author: user,
    assets: array(asset),
    publishedAt: field(nullable(isoDate), { renameFrom: 'published_at' }),
  }),
  repository,
  sender: user,
});

export function summarizeRelease(event: Infer<typeof release>): string {
  const { tagName, assets, publishedAt } = event.release;
  const status = publishedAt ? `out since ${day(publishedAt)}` : 'a draft';
  return `${event.sender.login} ${event.action} ${tagName} with ${count(assets.length, 'asset')}, ${status}`;
}
