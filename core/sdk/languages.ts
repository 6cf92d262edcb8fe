export const SDK_LANGUAGES = ['typescript', 'python', 'go', 'json-schema'] as const;
export type SdkLanguage = (typeof SDK_LANGUAGES)[number];

/** The kinds of registry that packages are pushed to, and the SDK that each takes. */
export const REGISTRY_LANGUAGES = { npm: 'typescript', python: 'python' } as const;
export type RegistryKind = keyof typeof REGISTRY_LANGUAGES;

/** A Space's name, as every registry accepts it. */
export function slugOf(space: string): string {
  const words = space.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return (/^[a-z]/.test(words[0] ?? '') ? words : ['eom', ...words]).join('-');
}
