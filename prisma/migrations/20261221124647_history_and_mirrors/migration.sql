-- CreateTable
CREATE TABLE "Mirror" (
    "spaceId" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "username" TEXT NOT NULL,
    "password" TEXT NOT NULL,
    "pushedCommit" TEXT,
    "pushedAt" TIMESTAMP(3),
    "error" TEXT,

    CONSTRAINT "Mirror_pkey" PRIMARY KEY ("spaceId")
);

-- CreateTable
CREATE TABLE "ReleaseEdit" (
    "id" SERIAL NOT NULL,
    "releaseId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "elements" TEXT[],
    "member" TEXT,
    "formerName" TEXT,
    "changeClass" TEXT NOT NULL,
    "summary" TEXT NOT NULL,

    CONSTRAINT "ReleaseEdit_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ReleaseEdit_releaseId_idx" ON "ReleaseEdit"("releaseId");

-- CreateIndex
CREATE INDEX "ReleaseEdit_elements_idx" ON "ReleaseEdit" USING GIN ("elements");

-- AddForeignKey
ALTER TABLE "Mirror" ADD CONSTRAINT "Mirror_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReleaseEdit" ADD CONSTRAINT "ReleaseEdit_releaseId_fkey" FOREIGN KEY ("releaseId") REFERENCES "Release"("id") ON DELETE CASCADE ON UPDATE CASCADE;
