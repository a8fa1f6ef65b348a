export { InvitationPage as default } from '@/features/teams/invitation-page';
