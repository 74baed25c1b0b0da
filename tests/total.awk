# Sum the logs of several suites. Each holds "N passed, N failed[, N skipped]" and ends with
# "exit status N". Prints the log of a suite that failed, and each skipped case once.

FNR == 1 {
	text = ""
	suite_passed = suite_failed = suite_skipped = 0
}

/^SKIP / {
	if (!seen[$0]++)
		print
	next
}

/^[0-9]+ passed, [0-9]+ failed/ {
	suite_passed = $1
	suite_failed = $3
	suite_skipped = $5
}

/^exit status [0-9]+$/ {
	# A suite that broke down, or ran nothing, counts as a failure.
	if (!suite_failed && ($3 != 0 || !suite_passed))
		suite_failed = 1
	if (suite_failed)
		printf "\n%s:\n%s", FILENAME, text
	passed += suite_passed
	failed += suite_failed
	skipped += suite_skipped
}

{
	text = text $0 "\n"
}

END {
	printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
	exit failed > 0
}
