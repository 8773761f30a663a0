import { table, verdict } from '../table.js';
import {
  bundle,
  decoderNames,
  encoderCost,
  packageNames,
  programs,
  SIZE_LIMIT,
  unusedImportCost,
  type Bundle,
} from './bundle.js';
import { countInstantiations } from './instantiations.js';

/** What a user's build pays. These are the same on every machine. */
export interface Counts {
  readonly bundles: Readonly<Record<keyof typeof programs, Bundle>>;
  readonly unusedImportBytes: Readonly<Record<string, number>>;
  readonly encoderBytesWithoutEncoding: number;
  readonly instantiations: { readonly decant: number; readonly decoders: number };
}

export async function measureCounts(): Promise<Counts> {
  const unusedImportBytes: Record<string, number> = {};
  for (const name of packageNames()) unusedImportBytes[name] = await unusedImportCost(name);
  return {
    bundles: {
      single: await bundle(programs.single),
      all: await bundle(programs.all),
      decoders: await bundle(programs.decoders),
    },
    unusedImportBytes,
    encoderBytesWithoutEncoding: await encoderCost(await decoderNames()),
    instantiations: {
      decant: countInstantiations('@decant/all'),
      decoders: countInstantiations('decoders'),
    },
  };
}

export function printCounts({ bundles, instantiations, ...counts }: Counts): string {
  const row = (name: string, count: number, limit: number, peer?: number): string[] => [
    name,
    String(count),
    String(peer ?? ''),
    String(limit),
    verdict(count <= limit),
  ];
  const { single, all, decoders } = bundles;
  const unused = Object.values(counts.unusedImportBytes).reduce((sum, bytes) => sum + bytes, 0);
  return table([
    ['What a build pays', 'Decant', 'decoders', 'limit', ''],
    row('gzipped bytes, single packages', single.gzipped, SIZE_LIMIT, decoders.gzipped),
    row('gzipped bytes, @decant/all', all.gzipped, SIZE_LIMIT, decoders.gzipped),
    row('minified bytes, @decant/all', all.minified, single.minified, decoders.minified),
    row('bytes of unused imports', unused, 0),
    row('bytes of encoder, never encoding', counts.encoderBytesWithoutEncoding, 0),
    row('instantiations', instantiations.decant, instantiations.decoders, instantiations.decoders),
  ]);
}
