export { SpaceFrame as default } from '@/components/shell';
