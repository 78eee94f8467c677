// @lit/react's build for Node attaches no listeners, so React's wrappers need its build for browsers.
const withReactWrappers = (test) => ({
  resolve: { conditions: ['browser'] },
  test: { ...test, server: { deps: { inline: ['roving-elements', /node_modules\/@?lit/] } } },
});

const jsdom = { environment: 'jsdom', setupFiles: ['roving-elements/testing.js'] };
const happyDom = { environment: 'happy-dom', setupFiles: ['roving-elements/testing.js'] };

export default {
  test: {
    projects: [
      { test: { ...jsdom, name: 'jsdom', include: ['*.test.js'] } },
      { test: { ...happyDom, name: 'happy-dom', include: ['*.test.js'] } },
      {
        test: {
          environment: 'jsdom',
          name: 'jsdom with no set-up',
          include: ['elements.test.js', 'inside-popups.test.js'],
        },
      },
      { test: { environment: 'happy-dom', name: 'happy-dom with no set-up', include: ['elements.test.js'] } },
      withReactWrappers({ ...jsdom, name: 'React in jsdom', include: ['*.test.jsx'] }),
      withReactWrappers({ ...happyDom, name: 'React in happy-dom', include: ['*.test.jsx'] }),
    ],
  },
};
