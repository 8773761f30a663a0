import { minify } from 'terser';

/** An import or a re-export. terser prints each on one line. */
const LINK = /^(?:import|export .* from) .*";\n*/gm;

/**
 * A rollup plugin that inlines named constants and moves functions before variables. A user's bundler
 * does neither, and this saves about 100 bytes in a small program. It renames nothing and inlines no
 * function, so stack traces stay readable.
 *
 * @type {import('rollup').Plugin}
 */
export const foldConstants = {
  name: 'fold-constants',
  async renderChunk(code) {
    const result = await minify(code, {
      module: true,
      mangle: false,
      compress: {
        hoist_funs: true,
        passes: 2,
        inline: false,
        reduce_funcs: false,
        // These would make the code harder to read, and the user's bundler does them anyway.
        booleans: false,
        comparisons: false,
        lhs_constants: false,
        join_vars: false,
        loops: false,
        sequences: false,
      },
      format: { beautify: true, ecma: 2020, indent_level: 2, preserve_annotations: true },
    });
    // Hoisting also puts functions above the imports, so move the imports back to the top.
    const links = result.code?.match(LINK) ?? [];
    return links.map((link) => `${link.trimEnd()}\n`).join('') + result.code?.replace(LINK, '');
  },
};
