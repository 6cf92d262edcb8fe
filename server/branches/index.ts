export { commitChanges } from './commit';
export { createBranch } from './create';
export { deleteBranch } from './delete';
export { listBranches } from './list';
export { readBranchFiles } from './read';
export { previewRebase, rebaseBranch } from './rebase';
