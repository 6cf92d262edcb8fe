-- CreateTable
CREATE TABLE "Invocation" (
    "id" TEXT NOT NULL,
    "number" SERIAL NOT NULL,
    "spaceId" TEXT NOT NULL,
    "branchId" TEXT,
    "action" TEXT NOT NULL,
    "retryKey" TEXT,
    "revertsId" TEXT,
    "entry" TEXT NOT NULL,

    CONSTRAINT "Invocation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InvocationTouch" (
    "recordId" TEXT NOT NULL,
    "invocationId" TEXT NOT NULL,

    CONSTRAINT "InvocationTouch_pkey" PRIMARY KEY ("recordId","invocationId")
);

-- CreateTable
CREATE TABLE "ActionSecret" (
    "spaceId" TEXT NOT NULL,
    "secret" TEXT NOT NULL,

    CONSTRAINT "ActionSecret_pkey" PRIMARY KEY ("spaceId")
);

-- CreateTable
CREATE TABLE "Usage" (
    "spaceId" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "tokenId" TEXT NOT NULL,
    "tokenName" TEXT NOT NULL,
    "element" TEXT NOT NULL,
    "member" TEXT NOT NULL,
    "reads" INTEGER NOT NULL,
    "writes" INTEGER NOT NULL,

    CONSTRAINT "Usage_pkey" PRIMARY KEY ("spaceId","day","tokenId","element","member")
);

-- CreateIndex
CREATE UNIQUE INDEX "Invocation_number_key" ON "Invocation"("number");

-- CreateIndex
CREATE UNIQUE INDEX "Invocation_retryKey_key" ON "Invocation"("retryKey");

-- CreateIndex
CREATE UNIQUE INDEX "Invocation_revertsId_key" ON "Invocation"("revertsId");

-- CreateIndex
CREATE INDEX "Invocation_spaceId_branchId_number_idx" ON "Invocation"("spaceId", "branchId", "number");

-- CreateIndex
CREATE INDEX "InvocationTouch_invocationId_idx" ON "InvocationTouch"("invocationId");

-- AddForeignKey
ALTER TABLE "Invocation" ADD CONSTRAINT "Invocation_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invocation" ADD CONSTRAINT "Invocation_branchId_fkey" FOREIGN KEY ("branchId") REFERENCES "Branch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InvocationTouch" ADD CONSTRAINT "InvocationTouch_invocationId_fkey" FOREIGN KEY ("invocationId") REFERENCES "Invocation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ActionSecret" ADD CONSTRAINT "ActionSecret_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Usage" ADD CONSTRAINT "Usage_spaceId_fkey" FOREIGN KEY ("spaceId") REFERENCES "Space"("id") ON DELETE CASCADE ON UPDATE CASCADE;
