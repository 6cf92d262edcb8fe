/** Every URL of the studio. Names are given as users wrote them, and escaped here. */

type Query = Record<string, string | number | undefined>;

export type SettingsSection =
  'general' | 'members' | 'stores' | 'policy' | 'notifications' | 'audit';

function withQuery(path: string, query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) search.set(name, String(value));
  }
  return search.size > 0 ? `${path}?${search}` : path;
}

function inSpace(space: string, segments: string[] = [], query?: Query): string {
  return withQuery(`/s/${[space, ...segments].map(encodeURIComponent).join('/')}`, query);
}

export const routes = {
  home: (): string => '/',
  newSpace: (query?: Query): string => withQuery('/new', query),
  account: (query?: Query): string => withQuery('/account', query),
  allHealth: (): string => '/health',
  notifications: (): string => '/notifications',
  admin: (section?: 'webhooks' | 'audit'): string => (section ? `/admin/${section}` : '/admin'),
  auditExport: (query: Query): string => withQuery('/api/audit', query),
  signIn: (next?: string): string => withQuery('/sign-in', { next }),

  space: (space: string, query?: Query): string => inSpace(space, [], query),
  type: (space: string, type: string, query?: Query): string =>
    inSpace(space, ['types', type], query),
  branches: (space: string, query?: Query): string => inSpace(space, ['branches'], query),
  edit: (space: string, branch: string, query?: Query): string =>
    inSpace(space, ['edit', ...branch.split('/')], query),
  rebase: (space: string, branch: string): string =>
    inSpace(space, ['rebase', ...branch.split('/')]),
  proposals: (space: string, query?: Query): string => inSpace(space, ['proposals'], query),
  proposal: (space: string, number: number, query?: Query): string =>
    inSpace(space, ['proposals', String(number)], query),
  load: (space: string, query?: Query): string => inSpace(space, ['load'], query),
  upload: (space: string, name: string): string =>
    withQuery(`/api/spaces/${encodeURIComponent(space)}/uploads`, { name }),
  rejects: (space: string, load: string): string =>
    `/api/spaces/${encodeURIComponent(space)}/loads/${load}/rejects`,
  explore: (space: string, query?: Query): string => inSpace(space, ['explore'], query),
  object: (space: string, type: string, id: string, query?: Query): string =>
    inSpace(space, ['objects', type, id], query),
  export: (space: string, query: Query): string =>
    withQuery(`/api/spaces/${encodeURIComponent(space)}/export`, query),
  releases: (space: string, query?: Query): string => inSpace(space, ['releases'], query),
  health: (space: string, query?: Query): string => inSpace(space, ['health'], query),
  search: (space: string, query?: Query): string => inSpace(space, ['search'], query),
  sdk: (space: string, language: string, version: string): string =>
    withQuery(`/api/spaces/${encodeURIComponent(space)}/sdks/${language}`, { version }),
  settings: (space: string, section: SettingsSection = 'general'): string =>
    inSpace(space, ['settings', section]),
};
