import type { Library } from '../library.js';
import { arktype, arktypeGuard } from './arktype.js';
import { decant, decantAuto, decantCompiled, decantGuard, decoders } from './decant.js';
import { sury, suryGuard } from './sury.js';
import { tinyDecoders } from './tiny-decoders.js';
import { typia, typiaGuard } from './typia.js';
import { valibot } from './valibot.js';
import { valita } from './valita.js';
import { zod, zodCompiled, zodGuard } from './zod.js';

export const libraries: readonly Library[] = [
  decant,
  decoders,
  tinyDecoders,
  valibot,
  valita,
  zod,
  decantAuto,
  decantCompiled,
  zodCompiled,
  sury,
  arktype,
  typia,
  decantGuard,
  zodGuard,
  suryGuard,
  arktypeGuard,
  typiaGuard,
];
