export { SpaceSettingsLayout as default } from '@/components/settings/layouts';
