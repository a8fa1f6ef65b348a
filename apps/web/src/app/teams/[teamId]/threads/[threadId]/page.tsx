export { ThreadPage as default } from '@/features/comments/thread-page';
