# Turn the examples of manual pages and Markdown files into cases for tests/run. An example is a
# literal or "console" block: commands after "$ ", each followed by its output.

BEGIN {
	print "needs perl"
}

/^(\.Ed|```)$/ {
	inside = 0
}

inside {
	if (FILENAME ~ /\.1$/) {
		gsub(/\\\(aq/, "'")
		gsub(/\\e/, "\\")
	}
	print (/^\$ / ? "" : "| ") $0
}

/^(\.Bd -literal|```console)/ {
	inside = 1
	printf "\n= The example at %s:%d\n", FILENAME, FNR
}
