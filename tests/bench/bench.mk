##@ Measuring speed

EMULATED := mipsel mips16 armhf aarch64
PEERS := busybox toybox dd
COUNT_PLUGIN := $(O)/bench/count.so
CLEAN += bench

# $(call bench-builds,MACHINES): the programs to measure, unless ON and BUILDS choose others.
bench-builds = $(foreach machine,$(or $(ON),$1),$(if $(filter native,$(machine)), \
	$(patsubst %,$(O)/configs/%/sed,$(or $(BUILDS),default router tiny)), \
	$(patsubst %,$(O)/$(machine)/%/sed,$(or $(BUILDS),router))))

# $(call bench-tool,NAME,PROGRAMS): a command that runs tests/bench/NAME.py on those builds.
bench-tool = python3 -B tests/bench/$1.py $(dir $2) --inputs $(O)/bench

BENCHED := $(call bench-builds,native $(EMULATED))
PROFILED := $(call bench-builds,mipsel)
SEARCHED := $(foreach machine,$(or $(ON),native), \
	$(patsubst %,$(O)/$(patsubst native,configs,$(machine))/%/sed,$(or $(BUILDS),default)))
WATCHED := $(EMULATED:%=$(O)/%/router/sed)
EDITORS := $(if $(filter native,$(or $(ON),native)),$(O)/bench/sync/sed $(O)/bench/no-sync/sed)

BENCH = $(call bench-tool,bench,$(BENCHED)) --editors $(dir $(EDITORS)) --plugin $(COUNT_PLUGIN) \
	--unpacked $(UNPACKED) --peers $(PEERS)
REGRESS = $(call bench-tool,regress,$(WATCHED)) --plugin $(COUNT_PLUGIN) --record tests/bench/counts

.PHONY: bench bench-docs bench-profile bench-cliffs check-speed update-speed bench-tools

bench: ## Measure the builds beside GNU sed; narrow it with ON= BUILDS= WORKLOADS= PEERS=
bench: bench-tools $(BENCHED) $(if $(filter in-place%,$(or $(WORKLOADS),in-place)),$(EDITORS))
	@$(BENCH) --only $(WORKLOADS)

bench-docs: bench-tools $(BENCHED) $(EDITORS) ## The same, and put the figures in docs/speed.md
	@$(BENCH) --update docs/speed.md

bench-profile: $(PROFILED) $(COUNT_PLUGIN) ## Count the instructions of WORKLOADS= by function
	@$(call require,count)
	@$(call bench-tool,hotspots,$(PROFILED)) --plugin $(COUNT_PLUGIN) $(if $(CODE),--code) \
		--only $(WORKLOADS)

bench-cliffs: ## Search for patterns that GNU sed is faster on; takes ON= SEED= COUNT= WORST=
bench-cliffs: $(SEARCHED) $(if $(filter $(EMULATED),$(ON)),bench-tools)
	@$(call bench-tool,cliffs,$(SEARCHED)) --plugin $(COUNT_PLUGIN) --unpacked $(UNPACKED) \
		$(SEED:%=--seed %) $(COUNT:%=--count %) $(WORST:%=--worst %) $(REFERENCES:%=--references %) \
		$(CPU:%=--cpu %)

check-speed: $(WATCHED) $(COUNT_PLUGIN) ## Fail if a workload takes many more instructions than it did
	@$(call require,count)
	@$(REGRESS)

update-speed: $(WATCHED) $(COUNT_PLUGIN) ## Record the counts that check-speed compares with
	@$(call require,count)
	@$(REGRESS) --update

bench-tools: $(COUNT_PLUGIN)
	@$(call require,bench $(if $(filter $(EMULATED),$(or $(ON),$(EMULATED))),count peers))

$(COUNT_PLUGIN): tests/bench/count.c
	@mkdir -p $(@D)
	$(call announce,CC,$@)
	$(Q)cc -shared -fPIC -O2 -o $@ $<

$(O)/bench/sync/sed: FORCE
	$(call build-in,$(@D),router_defconfig,SWITCHES=IN_PLACE_SYNC=y)

$(O)/bench/no-sync/sed: FORCE
	$(call build-in,$(@D),router_defconfig,SWITCHES=IN_PLACE_SYNC=n)
