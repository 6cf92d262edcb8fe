export { InvitationPage } from './invitation-page';
export { SetupPage } from './setup-page';
export { SignInPage } from './sign-in-page';
