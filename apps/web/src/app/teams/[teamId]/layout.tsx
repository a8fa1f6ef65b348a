export { TeamShell as default } from '@/features/shell/team-shell';
