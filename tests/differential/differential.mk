##@ Testing

.PHONY: test-differential

test-differential: $(O)/configs/default/sed ## Compare with GNU sed on random scripts (COUNT=, SEED=)
	@tests/differential/run $< $(if $(COUNT),--count $(COUNT)) $(if $(SEED),--seed $(SEED))
