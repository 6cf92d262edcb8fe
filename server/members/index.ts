export { addMember, GRANTABLE, removeMember } from './change';
export { grantChoices, listMembers } from './list';
