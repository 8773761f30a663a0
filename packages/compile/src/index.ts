export { autoCompile } from './auto-compile.js';
export { compile } from './compile.js';
export { toGuard } from './to-guard.js';
