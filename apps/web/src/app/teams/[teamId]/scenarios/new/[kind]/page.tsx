export { NewScenarioPage as default } from '@/features/scenarios/new-scenario-page';
