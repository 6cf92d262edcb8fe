export const THEME_KEY = 'eom.theme';
export const THEME_EVENT = 'eom:theme';

/** Runs before the first paint, then follows the system, the account menu and other tabs. */
export const THEME_SCRIPT = `{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const { dataset } = document.documentElement;
    const choice = localStorage.getItem('${THEME_KEY}') ?? 'system';
    const isDark = choice === 'system' ? system.matches : choice === 'dark';
    dataset.themeChoice = choice;
    dataset.theme = isDark ? 'dark' : 'light';
  };
  apply();
  system.addEventListener('change', apply);
  addEventListener('storage', apply);
  addEventListener('${THEME_EVENT}', apply);
}`;
