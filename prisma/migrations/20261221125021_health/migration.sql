-- CreateTable
CREATE TABLE "DuplicateDismissal" (
    "spaceId" TEXT NOT NULL,
    "pair" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DuplicateDismissal_pkey" PRIMARY KEY ("spaceId","pair")
);

-- CreateTable
CREATE TABLE "HealthRun" (
    "id" SERIAL NOT NULL,
    "spaceId" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "score" DOUBLE PRECISION,
    "dimensions" JSONB NOT NULL,
    "isSample" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "HealthRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HealthReport" (
    "spaceId" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "score" DOUBLE PRECISION,
    "facts" JSONB NOT NULL,
    "commit" TEXT NOT NULL,
    "alerted" JSONB,
    "measuredAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "HealthReport_pkey" PRIMARY KEY ("spaceId")
);

-- CreateTable
CREATE TABLE "CopyCursor" (
    "index" TEXT NOT NULL,
    "lastId" INTEGER NOT NULL,

    CONSTRAINT "CopyCursor_pkey" PRIMARY KEY ("index")
);

-- CreateIndex
CREATE INDEX "HealthRun_spaceId_createdAt_idx" ON "HealthRun"("spaceId", "createdAt");

-- AddForeignKey
ALTER TABLE "DuplicateDismissal" ADD CONSTRAINT "DuplicateDismissal_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HealthRun" ADD CONSTRAINT "HealthRun_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HealthReport" ADD CONSTRAINT "HealthReport_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;
