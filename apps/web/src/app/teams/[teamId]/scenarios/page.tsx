export { ScenarioListPage as default } from '@/features/scenarios/scenario-list-page';
