export { RunListPage as default } from '@/features/runs/table/run-list';
