##@ Measuring size

NM ?= $(CROSS_COMPILE)nm

# The most that each stripped static file may take, in bytes. configs/ holds the x86-64 builds.
BUDGETS := \
	configs/tiny:22000      armhf/tiny:20000      mips16/tiny:23000 \
	configs/initramfs:30000 armhf/initramfs:27000 mips16/initramfs:31000 \
	configs/router:40000    armhf/router:34000    mips16/router:40000 \
	configs/default:52000   armhf/default:45000   mips16/default:50000 \
	configs/full:62000
NATIVE_BUDGETS := $(filter configs/%,$(BUDGETS))

SIZE := sh scripts/size.sh $(O)
NATIVE_BUILDS := $(CONFIGS:%=$(O)/configs/%/sed)
CLEAN += sizes in-busybox

.PHONY: size check-size update-sizes baseline bloatcheck

size: $(NATIVE_BUILDS) ## Print what each configuration and each switch costs
	@$(SIZE) configs $(NATIVE_BUDGETS) || true
	@echo
	+@$(SIZE) switches

BUDGETED_BUILDS := $(foreach entry,$(BUDGETS),$(O)/$(firstword $(subst :, ,$(entry)))/sed)

check-size: $(BUDGETED_BUILDS) ## Fail if a configuration is over its budget
	@$(SIZE) configs $(BUDGETS)

MEASURED_MACHINES := configs armhf aarch64 mips16 mips mipsel riscv64 s390x
MEASURED_BUILDS := $(CONFIGS:%=$(O)/in-busybox/%/busybox/busybox) \
	$(foreach machine,$(MEASURED_MACHINES),$(foreach name,$(CONFIGS) $(CONFIGS:=-dynamic), \
	$(O)/$(machine)/$(name)/sed))

update-sizes: ## Rewrite the figures in Config.in and docs/size.md
	@$(call require,size)
	+@$(MAKE) -s $(ALL_CORES) $(MEASURED_BUILDS)
	+@$(SIZE) update-prompts
	@MACHINES='$(MEASURED_MACHINES)' CONFIGS='$(CONFIGS)' BUDGETS='$(BUDGETS)' $(SIZE) update-page

$(O)/in-busybox/%/busybox/busybox: $(O)/small-busybox/busybox FORCE
	+@$(MAKE) -s O=$(O)/in-busybox/$* $*_defconfig busybox BUSYBOX=$(<D) CC=musl-gcc >/dev/null

baseline: all ## Keep this build for bloatcheck to compare with
	@mkdir -p $(O)/baseline
	cp $(O)/sedbox $(O)/sedbox_unstripped $(O)/baseline

bloatcheck: all ## Show which symbols grew or shrank since the baseline
	@NM='$(NM)' sh scripts/bloatcheck.sh $(O)/baseline $(O)
