import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('es', {
  back: 'Atrás',
  close: 'Cerrar',
  filter: 'Filtrar',
  noResults: 'Sin resultados',
  results: plural('es', { one: '# resultado', many: '# de resultados', other: '# resultados' }),
  checkboxRequired: 'Marca esta casilla para continuar.',
  groupRequired: 'Marca al menos una casilla para continuar.',
  groupMin: plural('es', {
    one: 'Marca al menos una casilla para continuar.',
    other: 'Marca al menos # casillas para continuar.',
  }),
  groupMax: plural('es', { one: 'Marca como máximo una casilla.', other: 'Marca como máximo # casillas.' }),
  more: 'Más',
  loading: 'Cargando…',
  loadError: 'No se pudo cargar. Reintentar',
});
