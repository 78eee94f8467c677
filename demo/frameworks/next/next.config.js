export default {
  // React reports a mismatch of attributes only in its development build.
  experimental: { allowDevelopmentBuild: true },
  turbopack: { root: import.meta.dirname },
};
