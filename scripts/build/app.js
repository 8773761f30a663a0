// Builds the app in the working directory.
import { resolve } from 'node:path';
import { compile } from './compile.js';

compile(process.cwd(), { outDir: resolve('dist') });
