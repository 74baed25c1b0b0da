##@ Setting up

.PHONY: deps deps-all

deps: ## Install what building, configuring and `make test` need
	@sh scripts/packages.sh install build kconfig test

deps-all: ## Install what every target needs
	@sh scripts/packages.sh install all
