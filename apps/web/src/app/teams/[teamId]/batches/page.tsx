export { BatchListPage as default } from '@/features/batches/batch-list-page';
