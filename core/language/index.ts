export type { Completion } from './completion';
export type { OutlineEntry } from './outline';
export { declareRename } from './rename';
export type { Report } from './report';
export { LanguageService } from './service';
export type { LocatedEdit, Place } from './service';
