import { StudioError } from '@/server/platform';
import { searchSpace } from '@/server/search';
import { SEARCH } from '../../inputs';
import { parse, spaceRoute } from './route';

export const searchRoute = spaceRoute('GET', '/search', 'data.read', (call) => {
  if (call.branch !== undefined && call.branch !== 'main') {
    throw new StudioError('BAD_REQUEST', 'Search covers what is published, and takes no `branch`.');
  }
  return searchSpace(call.context, parse(SEARCH, call.query));
});
