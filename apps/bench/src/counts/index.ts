import { table, verdict } from '../table.js';
import {
  bundle,
  decoderNames,
  encoderCost,
  packageNames,
  unusedImportCost,
  type Bundle,
} from './bundle.js';
import { countInstantiations } from './instantiations.js';
import { programs, SIZE_LIMITS, type ProgramName } from './programs.js';

type Bundles = {
  readonly [Name in ProgramName]: Readonly<Record<keyof (typeof programs)[Name], Bundle>>;
};

/** What a user's build pays. These are the same on every machine. */
export interface Counts {
  readonly bundles: Bundles;
  readonly unusedImportBytes: Readonly<Record<string, number>>;
  readonly encoderBytesWithoutEncoding: number;
  readonly instantiations: { readonly decant: number; readonly decoders: number };
}

async function bundleEach<Library extends string>(
  sources: Readonly<Record<Library, string>>,
): Promise<Record<Library, Bundle>> {
  const bundles = {} as Record<Library, Bundle>;
  for (const library in sources) bundles[library] = await bundle(sources[library]);
  return bundles;
}

export async function measureCounts(): Promise<Counts> {
  const unusedImportBytes: Record<string, number> = {};
  for (const name of packageNames()) unusedImportBytes[name] = await unusedImportCost(name);
  return {
    bundles: {
      small: await bundleEach(programs.small),
      form: await bundleEach(programs.form),
      tiny: await bundleEach(programs.tiny),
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
  const { decant: single, 'decant-all': all, decoders } = bundles.small;
  const unused = Object.values(counts.unusedImportBytes).reduce((sum, bytes) => sum + bytes, 0);
  return table([
    ['What a build pays', 'Decant', 'decoders', 'limit', ''],
    row('gzipped bytes, single packages', single.gzipped, SIZE_LIMITS.small, decoders.gzipped),
    row('gzipped bytes, @decant/all', all.gzipped, SIZE_LIMITS.small, decoders.gzipped),
    row('minified bytes, @decant/all', all.minified, single.minified, decoders.minified),
    row('gzipped bytes, a whole form', bundles.form.decant.gzipped, SIZE_LIMITS.form),
    row('gzipped bytes, @decant/tiny', bundles.tiny.decant.gzipped, SIZE_LIMITS.tiny),
    row('bytes of unused imports', unused, 0),
    row('bytes of encoder, never encoding', counts.encoderBytesWithoutEncoding, 0),
    row('instantiations', instantiations.decant, instantiations.decoders, instantiations.decoders),
  ]);
}
