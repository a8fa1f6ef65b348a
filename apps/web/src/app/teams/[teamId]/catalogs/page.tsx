export { CatalogListPage as default } from '@/features/catalogs/catalog-list-page';
