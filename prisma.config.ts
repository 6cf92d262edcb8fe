import { defineConfig } from 'prisma/config';

export default defineConfig({
  schema: 'prisma/schema',
  migrations: { path: 'prisma/migrations' },
  // Never connected to: `prisma migrate diff` prints nothing unless a datasource is named.
  datasource: { url: 'postgresql://localhost/unused' },
});
