-- CreateEnum
CREATE TYPE "PublicationState" AS ENUM ('running', 'applied', 'failed');

-- AlterTable
ALTER TABLE "Space" ADD COLUMN     "dataVersion" TEXT,
ADD COLUMN     "storesChangedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "Branch" DROP COLUMN "sandboxReady",
ADD COLUMN     "sandboxAt" TEXT;

-- CreateTable
CREATE TABLE "Release" (
    "id" TEXT NOT NULL,
    "spaceId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "version" TEXT NOT NULL,
    "commit" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "changeClass" TEXT NOT NULL,
    "undoes" TEXT,
    "proposalNumber" INTEGER,
    "author" TEXT NOT NULL,
    "approvers" TEXT[],
    "purgedAt" TIMESTAMP(3),
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Publication" (
    "releaseId" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "state" "PublicationState" NOT NULL,
    "progress" JSONB,
    "error" TEXT,
    "startedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMP(3),

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("releaseId","target")
);

-- CreateTable
CREATE TABLE "Rehearsal" (
    "proposalId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "report" JSONB,
    "progress" JSONB,
    "startedAt" TIMESTAMP(3) NOT NULL,
    "finishedAt" TIMESTAMP(3),

    CONSTRAINT "Rehearsal_pkey" PRIMARY KEY ("proposalId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Release_spaceId_number_key" ON "Release"("spaceId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Release_spaceId_version_key" ON "Release"("spaceId", "version");

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_releaseId_fkey" FOREIGN KEY ("releaseId") REFERENCES "Release"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rehearsal" ADD CONSTRAINT "Rehearsal_proposalId_fkey" FOREIGN KEY ("proposalId") REFERENCES "Proposal"("id") ON DELETE CASCADE ON UPDATE CASCADE;
