##@ Testing

.PHONY: test-dialects test-dialect-cases test-s2p test-9base

test-dialects: $(O)/configs/full/sed ## Test the Perl that s2p writes, and the manual's examples
	$(call run-suites,test-dialect-cases test-s2p)

test-dialect-cases: $(O)/configs/full/sed
	@awk -f tests/dialects/examples.awk $(MANUALS) docs/migrating.md >$(<D)/examples.t
	@PATH="$$PWD/tests/dialects/bin:$$PATH" tests/run $(<D) tests/dialects/s2p.t $(<D)/examples.t

test-s2p: $(O)/configs/full/sed ## Compare psed with s2p's Perl on random scripts (COUNT=, SEED=)
	@tests/differential/run $< --peer s2p --count $(or $(COUNT),300) --seed $(or $(SEED),1)

test-9base: $(O)/configs/full/sed ## Compare 9sed with 9base on random scripts (COUNT=, SEED=)
	@tests/differential/run $< --peer 9base --count $(or $(COUNT),300) --seed $(or $(SEED),1)
