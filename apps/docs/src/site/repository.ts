// A page may link to any file of the repository. The site shows a copy of it under /repository/.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import MarkdownIt, { type Token } from 'markdown-it';
import { MANUAL, manualPages, root } from '../paths.js';
import { fence } from './markdown.js';

const COPIES = 'repository/';
const IMAGE = /\.(svg|png)$/;
const LANGUAGES = ['ts', 'js', 'json', 'yaml', 'vue', 'css'];

interface Link {
  /** The path of the linked file, from the root of the repository. */
  readonly linkedFile: string;
  readonly hash: string;
  readonly redirect: (to: string) => void;
}

/** The relative links and images of the file `from`. */
function linksIn(tokens: readonly Token[], from: string): Link[] {
  return tokens
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => {
      const attribute = token.type === 'image' ? 'src' : 'href';
      const href = token.attrGet(attribute);
      if (href === null || /^([a-z]+:|[/#])/.test(href)) return [];
      const [path = '', hash] = href.split('#');
      return {
        linkedFile: posix.join(posix.dirname(from), decodeURI(path)).replace(/\/$/, ''),
        hash: hash ? `#${hash}` : '',
        redirect: (to: string) => token.attrSet(attribute, to),
      };
    });
}

function isFolder(path: string): boolean {
  return statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Where the site has a file of the repository. */
function sitePath(path: string): string {
  if (path === MANUAL) return 'index.md';
  if (path.startsWith(`${MANUAL}/`) && /\.(md|svg|png)$/.test(path)) {
    return path.slice(MANUAL.length + 1);
  }
  // VitePress skips names that start with a dot.
  const copy = COPIES + path.replace(/(^|\/)\./g, '$1dot-');
  if (isFolder(path)) return `${copy}/index.md`;
  // VitePress treats a link with an extension such as `.json` as a download.
  return path.endsWith('.md') || IMAGE.test(path) ? copy : `${copy}-source.md`;
}

/** Points the links of a page, given by its path in the site, at the pages of the site. */
export function redirectLinks(tokens: readonly Token[], page: string): void {
  const from = page.startsWith(COPIES)
    ? page.slice(COPIES.length).replace(/(^|\/)dot-/g, '$1.')
    : `${MANUAL}/${page}`;
  for (const { linkedFile, hash, redirect } of linksIn(tokens, from)) {
    redirect(`./${posix.relative(posix.dirname(page), sitePath(linkedFile))}${hash}`);
  }
}

function contentOf(path: string): string | Buffer {
  const file = join(root, path);
  if (isFolder(path)) {
    if (existsSync(join(file, 'README.md'))) return contentOf(`${path}/README.md`);
    const names = readdirSync(file).filter((name) => !/^(\.|node_modules$|dist$|temp$)/.test(name));
    return `# ${path}\n\n${fence('text', names.join('\n'))}`;
  }
  if (IMAGE.test(path)) return readFileSync(file);
  const text = readFileSync(file, 'utf8');
  if (path.endsWith('.md')) return text;
  const language = LANGUAGES.find((name) => path.endsWith(`.${name}`)) ?? 'text';
  return `---\nsearch: false\n---\n\n# ${path}\n\n${fence(language, text)}`;
}

/** A copy of each file that the manual links to, directly or indirectly, by its path in `repository/`. */
export function repositoryPages(): Map<string, string | Buffer> {
  const markdown = new MarkdownIt();
  const copies = new Map<string, string | Buffer>();
  const reached = new Set(manualPages());
  for (const path of reached) {
    const content = contentOf(path);
    const page = sitePath(path);
    if (page.startsWith(COPIES)) copies.set(page.slice(COPIES.length), content);
    if (typeof content !== 'string') continue;
    const from = isFolder(path) ? `${path}/README.md` : path;
    for (const { linkedFile } of linksIn(markdown.parse(content, {}), from)) {
      // A missing file gets no copy, so the build reports the link as dead.
      if (!linkedFile.startsWith('..') && existsSync(join(root, linkedFile)))
        reached.add(linkedFile);
    }
  }
  return copies;
}
