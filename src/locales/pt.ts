import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('pt', {
  back: 'Voltar',
  close: 'Fechar',
  filter: 'Filtrar',
  noResults: 'Nenhum resultado',
  results: plural('pt', { one: '# resultado', many: '# de resultados', other: '# resultados' }),
  checkboxRequired: 'Marque esta caixa para continuar.',
  groupRequired: 'Marque pelo menos uma caixa para continuar.',
  groupMin: plural('pt', {
    one: 'Marque pelo menos # caixa para continuar.',
    other: 'Marque pelo menos # caixas para continuar.',
  }),
  groupMax: plural('pt', { one: 'Marque no máximo # caixa.', other: 'Marque no máximo # caixas.' }),
  more: 'Mais',
  loading: 'Carregando…',
  loadError: 'Não foi possível carregar. Tentar novamente',
});
