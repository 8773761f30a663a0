import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { manualPages, packageNames, root } from '../src/paths.js';
import { redirectLinks } from '../src/site/repository.js';

/** The order of the sidebar. A page that is not named here comes last, under "More". */
const GROUPS = {
  Start: ['getting-started', 'playground'],
  'Describe data': [
    'scalars',
    'objects',
    'collections',
    'unions',
    'custom-decoders',
    'async',
    'codecs',
  ],
  'Explain failures': ['errors', 'messages'],
  'Put it to work': [
    'json',
    'files',
    'command-line',
    'forms',
    'configuration',
    'http-apis',
    'language-models',
    'frameworks',
    'json-schema',
    'reading-json-schema',
  ],
  'Know the costs': ['speed', 'limits', 'runtimes'],
  'Move over': ['from-decoders', 'from-tiny-decoders', 'from-zod'],
};

function manualSidebar(): DefaultTheme.SidebarItem[] {
  const titles = new Map(
    manualPages().map((file) => [
      basename(file, '.md'),
      /^# (.+)/m.exec(readFileSync(join(root, file), 'utf8'))?.[1],
    ]),
  );
  const placed = ['index', ...Object.values(GROUPS).flat()];
  const More = [...titles.keys()].filter((page) => !placed.includes(page));
  return Object.entries({ ...GROUPS, More })
    .map(([text, pages]) => ({
      text,
      items: pages
        .filter((page) => titles.has(page))
        .map((page) => ({ text: titles.get(page) ?? page, link: `/${page}` })),
    }))
    .filter(({ items }) => items.length > 0);
}

export default defineConfig({
  title: 'Decant',
  description: 'Turns untrusted data into typed values, and back.',
  srcDir: 'manual',
  cacheDir: 'temp/cache',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  markdown: {
    config(markdown) {
      markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
        const { relativePath } = env as { relativePath?: string };
        if (relativePath) redirectLinks(tokens, relativePath);
      });
      // Vue would evaluate `{{ … }}` in inline code.
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`;
    },
  },
  vite: {
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
    // Vite would find these only when the playground opens, and reload the page.
    optimizeDeps: {
      include: [
        'codemirror',
        '@codemirror/lang-javascript',
        '@codemirror/lang-json',
        '@codemirror/lang-yaml',
        '@decant/files > js-yaml',
        '@decant/files > papaparse',
        '@decant/files > toml-eslint-parser',
        '@codemirror/language',
        '@lezer/highlight',
        'node-inspect-extracted',
        'sucrase',
      ],
    },
  },
  themeConfig: {
    logo: '/logo.svg',
    search: { provider: 'local', options: { detailedView: true } },
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/reference/': [
        {
          text: 'Reference',
          link: '/reference/',
          items: packageNames().map((name) => ({
            text: `@decant/${name}`,
            link: `/reference/${name}`,
          })),
        },
      ],
      '/': manualSidebar(),
    },
  },
});
