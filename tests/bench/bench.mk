##@ Measuring speed

EMULATED := mipsel mips16 armhf
PEERS := busybox toybox dd
COUNT_PLUGIN := $(O)/bench/count.so
CLEAN += bench

# $(call bench-builds,MACHINES): the programs to measure, unless ON and BUILDS choose others.
bench-builds = $(foreach machine,$(or $(ON),$1),$(if $(filter native,$(machine)), \
	$(patsubst %,$(O)/configs/%/sed,$(or $(BUILDS),default router tiny)), \
	$(patsubst %,$(O)/$(machine)/%/sed,$(or $(BUILDS),router))))

# $(call bench-tool,NAME): run tests/bench/NAME.py on the builds among the prerequisites.
bench-tool = python3 -B tests/bench/$1.py $(patsubst %/sed,%,$(filter %/sed,$^)) --inputs $(O)/bench

BENCH = $(call bench-tool,bench) --plugin $(COUNT_PLUGIN) --unpacked $(UNPACKED) --peers $(PEERS)

.PHONY: bench bench-docs bench-profile

$(COUNT_PLUGIN): tests/bench/count.c
	@mkdir -p $(@D)
	$(call announce,CC,$@)
	$(Q)cc -shared -fPIC -O2 -o $@ $<

bench: ## Measure the builds beside GNU sed; narrow it with ON= BUILDS= WORKLOADS= PEERS=
bench: $(call bench-builds,native $(EMULATED)) $(COUNT_PLUGIN)
	@$(call require,bench)
	@$(BENCH) --only $(WORKLOADS)

bench-docs: ## The same, and put the figures in docs/speed.md
bench-docs: $(call bench-builds,native $(EMULATED)) $(COUNT_PLUGIN)
	@$(call require,bench)
	@$(BENCH) --update docs/speed.md

bench-profile: ## Count the instructions of WORKLOADS= by function; CODE=1 lists the busy ones
bench-profile: $(call bench-builds,mipsel) $(COUNT_PLUGIN)
	@$(call bench-tool,hotspots) --plugin $(COUNT_PLUGIN) $(if $(CODE),--code) --only $(WORKLOADS)
