export { NewComparisonPage as default } from '@/features/comparisons/comparison-page';
