export { commitChanges } from './commit';
export { commitRename } from './commit-rename';
export { createBranch } from './create';
export { deleteBranch } from './delete';
export { listBranches } from './list';
export { readBranchFiles } from './read';
export { previewRebase, rebaseBranch } from './rebase';
