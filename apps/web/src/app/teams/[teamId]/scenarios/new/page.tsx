export { GalleryPage as default } from '@/features/scenarios/gallery-page';
