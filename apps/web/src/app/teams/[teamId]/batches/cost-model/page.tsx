export { CostModelPage as default } from '@/features/cost-model/cost-model-page';
