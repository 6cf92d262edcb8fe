-- CreateEnum
CREATE TYPE "LoadState" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');

-- CreateTable
CREATE TABLE "Load" (
    "id" TEXT NOT NULL,
    "spaceId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "userEmail" TEXT NOT NULL,
    "groupId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "uploadId" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "fileBytes" DOUBLE PRECISION NOT NULL,
    "type" TEXT NOT NULL,
    "source" TEXT,
    "mapping" JSONB NOT NULL,
    "isDryRun" BOOLEAN NOT NULL,
    "state" "LoadState" NOT NULL DEFAULT 'queued',
    "error" TEXT,
    "readBytes" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "rejected" INTEGER NOT NULL DEFAULT 0,
    "rejectBytes" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMP(3),

    CONSTRAINT "Load_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Load_spaceId_createdAt_idx" ON "Load"("spaceId", "createdAt");

-- CreateIndex
CREATE INDEX "Load_groupId_idx" ON "Load"("groupId");

-- AddForeignKey
ALTER TABLE "Load" ADD CONSTRAINT "Load_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;
