export default {
  environments: { client: { build: { rolldownOptions: { input: ['index.html', 'bare.html'] } } } },
};
