import { minify } from 'terser';

/** A statement that names another module. Each is printed on one line. */
const LINK = /^(?:import|export .* from) .*";\n*/gm;

/**
 * A rollup plugin that puts the values of named constants in their places, and functions before
 * variables. A user's bundler does neither, and it saves about 100 of a small program's 6,200
 * bytes. Names and layout stay, so stack traces can be read, and no function is inlined.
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
    // Hoisting puts functions above the imports too, where readers and scanners do not expect those.
    const links = result.code?.match(LINK) ?? [];
    return links.map((link) => `${link.trimEnd()}\n`).join('') + result.code?.replace(LINK, '');
  },
};
