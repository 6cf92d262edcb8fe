export { forgetLayout, LAYOUT, readLayout, saveLayout } from './layouts';
