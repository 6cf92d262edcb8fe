export const SDK_LANGUAGES = ['typescript', 'python', 'go', 'json-schema'] as const;
export type SdkLanguage = (typeof SDK_LANGUAGES)[number];

export const REGISTRY_KINDS = ['npm', 'python'] as const;
export type RegistryKind = (typeof REGISTRY_KINDS)[number];

/** The SDK that each kind of registry takes. */
export const REGISTRY_LANGUAGES = { npm: 'typescript', python: 'python' } as const;

/** A Space's name, as every registry accepts it. */
export function slugOf(space: string): string {
  const words = space.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return (/^[a-z]/.test(words[0] ?? '') ? words : ['eom', ...words]).join('-');
}
