# Lists the targets of the makefiles given: "target: ## text" lines, under "##@ Heading" lines.

/^##@ / {
	heading = substr($0, 5)
	if (!(heading in targets)) {
		headings[++count] = heading
		targets[heading] = ""
	}
}

/^[^\t#].*:.*## / {
	name = substr($0, 1, index($0, ":") - 1)
	text = substr($0, index($0, "## ") + 3)
	targets[heading] = targets[heading] sprintf("  %-18s %s\n", name, text)
}

END {
	for (i = 1; i <= count; i++)
		printf "%s\n%s\n", headings[i], targets[headings[i]]
	print "Variables: O=DIR (the configuration and all output; default build), V=1, CC,"
	print "CROSS_COMPILE, CFLAGS, CPPFLAGS, LDFLAGS, PREFIX, DESTDIR. See docs/building.md."
}
