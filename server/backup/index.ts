export { nightlyBackupJob, scheduleNightlyBackup } from './nightly';
export { downloadBackup, uploadBackup } from './transfer';
