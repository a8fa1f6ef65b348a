export { SavedComparisonPage as default } from '@/features/comparisons/comparison-page';
