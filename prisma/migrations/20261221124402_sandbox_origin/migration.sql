-- AlterTable
ALTER TABLE "Branch" ADD COLUMN     "sandboxFrom" TEXT;
