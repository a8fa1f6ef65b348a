export { CatalogPage as default } from '@/features/catalogs/catalog-page';
