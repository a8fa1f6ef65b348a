-- CreateIndex
CREATE INDEX "Run_teamId_cost_id_idx" ON "Run"("teamId", "cost", "id");

-- CreateIndex
CREATE INDEX "Run_teamId_unavailability_id_idx" ON "Run"("teamId", "unavailability", "id");
