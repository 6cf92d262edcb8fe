-- AlterTable
ALTER TABLE "Space" ADD COLUMN     "counts" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "DeletedSpace" (
    "id" TEXT NOT NULL,
    "storeKey" TEXT NOT NULL,

    CONSTRAINT "DeletedSpace_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "DeletedSpace_storeKey_key" ON "DeletedSpace"("storeKey");
