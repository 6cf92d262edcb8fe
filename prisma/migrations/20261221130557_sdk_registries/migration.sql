-- CreateEnum
CREATE TYPE "RegistryKind" AS ENUM ('npm', 'python');

-- CreateTable
CREATE TABLE "SdkRegistry" (
    "id" TEXT NOT NULL,
    "spaceId" TEXT NOT NULL,
    "kind" "RegistryKind" NOT NULL,
    "url" TEXT NOT NULL,
    "packageName" TEXT NOT NULL,
    "username" TEXT NOT NULL,
    "password" TEXT NOT NULL,

    CONSTRAINT "SdkRegistry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SdkPush" (
    "id" SERIAL NOT NULL,
    "registryId" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "pushedAt" TIMESTAMP(3),
    "error" TEXT,

    CONSTRAINT "SdkPush_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "SdkRegistry_spaceId_kind_key" ON "SdkRegistry"("spaceId", "kind");

-- CreateIndex
CREATE UNIQUE INDEX "SdkPush_registryId_version_key" ON "SdkPush"("registryId", "version");

-- AddForeignKey
ALTER TABLE "SdkRegistry" ADD CONSTRAINT "SdkRegistry_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SdkPush" ADD CONSTRAINT "SdkPush_registryId_fkey" FOREIGN KEY ("registryId") REFERENCES "SdkRegistry"("id") ON DELETE CASCADE ON UPDATE CASCADE;
