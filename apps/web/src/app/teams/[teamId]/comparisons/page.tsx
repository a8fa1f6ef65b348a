export { ComparisonListPage as default } from '@/features/comparisons/comparison-list-page';
