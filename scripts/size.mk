##@ Measuring size

NM ?= $(CROSS_COMPILE)nm

# The most that each configuration's stripped static x86-64 file may take, in bytes.
BUDGETS := tiny:22000 router:38000 default:56000 full:68000

SIZE := sh scripts/size.sh $(O)
NATIVE_BUILDS := $(CONFIGS:%=$(O)/configs/%/sed)
CLEAN += sizes

.PHONY: size check-size update-sizes baseline bloatcheck

size: $(NATIVE_BUILDS) ## Print what each configuration and each switch costs
	@$(SIZE) configs $(BUDGETS) || true
	@echo
	+@$(SIZE) switches

check-size: $(NATIVE_BUILDS) ## Fail if a configuration is over its budget
	@$(SIZE) configs $(BUDGETS)

update-sizes: $(NATIVE_BUILDS) $(CROSS_BUILDS) ## Rewrite the figures in Config.in and docs/size.md
	+@$(SIZE) update-prompts
	@MACHINES='$(MACHINES)' $(SIZE) update-page $(BUDGETS)

baseline: all ## Keep this build for bloatcheck to compare with
	@mkdir -p $(O)/baseline
	cp $(O)/sedbox $(O)/sedbox_unstripped $(O)/baseline

bloatcheck: all ## Show which symbols grew or shrank since the baseline
	@NM='$(NM)' sh scripts/bloatcheck.sh $(O)/baseline $(O)
