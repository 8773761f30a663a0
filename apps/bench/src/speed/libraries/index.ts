import type { Library } from '../library.js';
import { arktype } from './arktype.js';
import { decant, decantCompiled, decoders } from './decant.js';
import { sury } from './sury.js';
import { tinyDecoders } from './tiny-decoders.js';
import { typia } from './typia.js';
import { valibot } from './valibot.js';
import { valita } from './valita.js';
import { zod, zodCompiled } from './zod.js';

export const libraries: readonly Library[] = [
  decant,
  decoders,
  tinyDecoders,
  valibot,
  valita,
  zod,
  decantCompiled,
  zodCompiled,
  sury,
  arktype,
  typia,
];
