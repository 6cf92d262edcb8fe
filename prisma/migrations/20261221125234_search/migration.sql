-- CreateTable
CREATE TABLE "SearchChange" (
    "id" BIGSERIAL NOT NULL,
    "spaceId" TEXT NOT NULL,
    "records" JSONB NOT NULL DEFAULT '[]',
    "isBulk" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SearchChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SearchState" (
    "spaceId" TEXT NOT NULL,
    "plan" TEXT NOT NULL DEFAULT '',
    "version" TEXT NOT NULL DEFAULT '',
    "hasDocuments" BOOLEAN NOT NULL DEFAULT false,
    "indexProblem" TEXT,
    "embeddingProblem" TEXT,

    CONSTRAINT "SearchState_pkey" PRIMARY KEY ("spaceId")
);

-- CreateIndex
CREATE INDEX "SearchChange_spaceId_id_idx" ON "SearchChange"("spaceId", "id");

-- AddForeignKey
ALTER TABLE "SearchChange" ADD CONSTRAINT "SearchChange_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SearchState" ADD CONSTRAINT "SearchState_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;
