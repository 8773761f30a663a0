import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'http://site.invalid';

/** The links of a built site that lead nowhere. VitePress checks neither anchors nor its menus. */
export function deadLinks(site: string): string[] {
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.html'))
      .map((path) => [`/${path.replaceAll(sep, '/')}`, readFileSync(join(site, path), 'utf8')]),
  );

  function isDead({ origin, pathname, hash }: URL): boolean {
    if (origin !== ORIGIN) return false;
    const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    if (!hash) return !existsSync(join(site, path));
    return !pages.get(path)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  }

  return [...pages].flatMap(([path, html]) =>
    [...new Set(Array.from(html.matchAll(/<a\b[^>]* href="([^"]*)"/g), ([, href = '']) => href))]
      .filter((href) => isDead(new URL(href, ORIGIN + path)))
      .map((href) => `${path}: ${href}`),
  );
}
