##@ Testing

.PHONY: test-differential test-busybox

# For another machine: make test-differential COMPARED=mipsel/router EMULATOR=qemu-mipsel
COMPARED := configs/default configs/router
KINDS := language bulk backrefs

TRIAL_OPTIONS = $(if $(COUNT),--count $(COUNT)) $(if $(SEED),--seed $(SEED)) \
	$(if $(EMULATOR),--emulator '$(EMULATOR)')

test-differential: $(COMPARED:%=$(O)/%/sed) ## Compare with GNU sed on random scripts (KINDS=, COUNT=, SEED=)
	@tests/differential/run $^ $(KINDS:%=--kind %) $(TRIAL_OPTIONS)

test-busybox: $(O)/configs/router/sed ## Compare the router build with BusyBox on mistyped scripts
	@$(call require,busybox)
	@tests/differential/run $< --peer busybox $(TRIAL_OPTIONS)
