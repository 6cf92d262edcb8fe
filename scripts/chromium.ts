import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { ROOT } from './build/project';

/** `EOM_CHROMIUM`, and whatever else the browser needs in its environment. */
export type BrowserEnvironment = Record<string, string> & { EOM_CHROMIUM: string };

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** A build for Linux on npm, with the libraries and a font that a bare system lacks. */
const PACKAGED = '@sparticuz/chromium@138.0.2';
const PACKAGED_FOLDER = path.join(ROOT, '.cache/chromium');

function ifItRuns(EOM_CHROMIUM: string, more = {}): BrowserEnvironment | undefined {
  if (!existsSync(EOM_CHROMIUM)) return undefined;
  const env = { ...process.env, ...more };
  const runs =
    process.platform === 'win32' || spawnSync(EOM_CHROMIUM, ['--version'], { env }).status === 0;
  return runs ? { ...more, EOM_CHROMIUM } : undefined;
}

function findInstalled(): BrowserEnvironment | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = PROGRAMS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  for (const candidate of [...onPath, ...APPLICATIONS, chromium.executablePath()]) {
    const found = ifItRuns(candidate);
    if (found) return found;
  }
  return undefined;
}

function findPackaged(): BrowserEnvironment | undefined {
  return ifItRuns(path.join(PACKAGED_FOLDER, 'chromium'), {
    LD_LIBRARY_PATH: path.join(PACKAGED_FOLDER, 'lib'),
    FONTCONFIG_FILE: path.join(PACKAGED_FOLDER, 'own-fonts.conf'),
  });
}

function installByPlaywright(): BrowserEnvironment | undefined {
  const cli = path.join(ROOT, 'node_modules/@playwright/test/cli.js');
  spawnSync(process.execPath, [cli, 'install', 'chromium', '--no-shell'], { timeout: 300_000 });
  return ifItRuns(chromium.executablePath());
}

function installPackaged(): BrowserEnvironment | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const cwd = PACKAGED_FOLDER;
  mkdirSync(cwd, { recursive: true });
  const install = ['install', '--prefix', cwd, '--ignore-scripts', '--no-audit', PACKAGED];
  if (spawnSync('npm', install, { cwd, stdio: 'inherit' }).status !== 0) return undefined;

  const unpack = (name: string): Buffer =>
    brotliDecompressSync(
      readFileSync(path.join(cwd, 'node_modules/@sparticuz/chromium/bin', name)),
    );
  for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    spawnSync('tar', ['-x'], { cwd, input: unpack(archive) });
  }
  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
  writeFileSync(path.join(cwd, 'own-fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  writeFileSync(path.join(cwd, 'chromium'), unpack('chromium.br'), { mode: 0o755 });
  return findPackaged();
}

/** Finds a Chromium, or installs one without needing root. */
export function provideChromium(): BrowserEnvironment {
  const { EOM_CHROMIUM } = process.env;
  const found = EOM_CHROMIUM ? { EOM_CHROMIUM } : (findInstalled() ?? findPackaged());
  if (found) return found;
  console.log('Installing Chromium…');
  const installed = installByPlaywright() ?? installPackaged();
  if (installed) return installed;
  throw new Error('No Chromium could be found or installed. Install one, or set EOM_CHROMIUM.');
}
