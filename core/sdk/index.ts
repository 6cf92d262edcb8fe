export {
  defaultPackageName,
  generateSdk,
  packageFileName,
  packageNameFault,
  schemaHash,
} from './generate';
export type { Sdk } from './generate';
export { REGISTRY_KINDS, REGISTRY_LANGUAGES, SDK_LANGUAGES } from './languages';
export type { RegistryKind, SdkLanguage } from './languages';
export { pythonMetadata, pythonModule } from './python/generator';
