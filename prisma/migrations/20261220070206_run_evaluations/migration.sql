-- DropIndex
DROP INDEX "Problem_teamId_idx";

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "evaluations" DOUBLE PRECISION;

-- CreateIndex
CREATE INDEX "Problem_teamId_fingerprint_idx" ON "Problem"("teamId", "fingerprint");

-- CreateIndex
CREATE INDEX "Run_problemId_status_idx" ON "Run"("problemId", "status");
