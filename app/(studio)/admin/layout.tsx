export { AdminLayout as default } from '@/components/settings/layouts';
