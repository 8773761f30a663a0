// Builds the app or the command in the working directory.
import { resolve } from 'node:path';
import { compile } from './compile.js';

compile(process.cwd(), { outDir: resolve('dist') });
