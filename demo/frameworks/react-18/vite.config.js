// The source is the other app's, and the packages are this one's.
export default {
  resolve: { dedupe: ['react', 'react-dom', 'react-hook-form', 'roving-elements'] },
};
