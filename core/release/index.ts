export { withChangelogEntry } from './changelog';
export { FIRST_VERSION, nextVersion } from './version';
