##@ Setting up

# The kernel and other machines' C libraries are unpacked here, for every build to share.
export UNPACKED ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/sedbox

.PHONY: deps deps-all

deps: ## Install what building, configuring and `make test` need
	@sh scripts/packages.sh install build kconfig test

deps-all: ## Install what every target needs
	@sh scripts/packages.sh install all
