/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  allowedDevOrigins: ['127.0.0.1'],
  images: { unoptimized: true },
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this; a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    agentUpgrade: false,
    optimizePackageImports: ['radix-ui'],
    serverSourceMaps: false,
    turbopackFileSystemCacheForBuild: true,
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
    turbopackInputSourceMaps: false,
  },
};

export default config;
