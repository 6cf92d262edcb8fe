import { defaultPackageName, generateSdk, packageFileName, schemaHash } from '@/core/sdk';
import { REGISTRY_LANGUAGES, SDK_LANGUAGES } from '@/core/sdk';
import type { SdkLanguage } from '@/core/sdk';
import type { Model } from '@/core/model';
import type { Space } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import { pack } from './packages';
import type { SdkPackage } from './packages';

type InSpace = { studio: Studio; space: Space };

export interface SdkList {
  version: string;
  schemaHash: string;
  packages: { language: SdkLanguage; name: string; fileName: string }[];
}

/** By default the version that the data has, since that is what the API answers with. */
async function releasedModel(
  { studio, space }: InSpace,
  version = space.dataVersion ?? space.version,
): Promise<{ model: Model; version: string }> {
  const release = await studio.db.release.findFirst({ where: { spaceId: space.id, version } });
  if (!release) throw new StudioError('NOT_FOUND', `This Space has no version \`${version}\`.`);
  return { model: (await snapshotAt(studio, space, release.commit)).model, version };
}

/** A download has the name that the package has in its registry, so that imports are the same. */
async function packageNames({
  studio,
  space,
}: InSpace): Promise<(language: SdkLanguage) => string> {
  const registries = await studio.db.sdkRegistry.findMany({ where: { spaceId: space.id } });
  return (language) =>
    registries.find(({ kind }) => REGISTRY_LANGUAGES[kind] === language)?.packageName ??
    defaultPackageName(language, space.name);
}

export async function listSdks(context: InSpace, wanted?: string): Promise<SdkList> {
  const { model, version } = await releasedModel(context, wanted);
  const nameOf = await packageNames(context);
  const packages = SDK_LANGUAGES.map((language) => {
    const name = nameOf(language);
    return { language, name, fileName: packageFileName(language, name, version) };
  });
  return { version, schemaHash: schemaHash(model), packages };
}

/** Made when asked for, from the release's commit: nothing is stored that could go stale. */
export async function buildSdk(
  context: InSpace,
  request: { language: SdkLanguage; version?: string; skipAbstract?: boolean },
): Promise<SdkPackage> {
  const { language, skipAbstract } = request;
  const { model, version } = await releasedModel(context, request.version);
  const packageName = (await packageNames(context))(language);
  const options = { space: context.space.name, version, packageName, skipAbstract };
  return pack(language, generateSdk(model, language, options));
}
