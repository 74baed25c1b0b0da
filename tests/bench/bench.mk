##@ Measuring speed

BENCH_BUILDS := $(addprefix $(O)/configs/,$(or $(BUILDS),default router tiny))
PEERS := busybox toybox dd
BENCH = python3 -B tests/bench/bench.py $(BENCH_BUILDS) --inputs $(O)/bench --peers $(PEERS)

CLEAN += bench

.PHONY: bench bench-docs

bench: $(BENCH_BUILDS:%=%/sed) ## Time the builds beside GNU sed; narrow it with BUILDS= WORKLOADS= PEERS=
	@$(call require,bench)
	@$(BENCH) --only $(WORKLOADS)

bench-docs: $(BENCH_BUILDS:%=%/sed) ## The same, and put the figures in docs/speed.md
	@$(call require,bench)
	@$(BENCH) --update docs/speed.md
