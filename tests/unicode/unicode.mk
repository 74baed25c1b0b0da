##@ Testing

.PHONY: test-unicode unicode-data

test-unicode: $(O)/configs/default/sed ## Check every character's classes and cases against Unicode
	@$(call require,unicode)
	@tests/unicode/check.py $<

unicode-data: ## Write libbb/unicode_data.h again, from Debian's unicode-data
	@$(call require,unicode)
	@$(call update,libbb/unicode_data.h,scripts/unicode.py)
